/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentState;
import org.wayline.openflow.forwarding.compile.Ingress;
import org.wayline.openflow.forwarding.compile.Placed;
import org.wayline.openflow.forwarding.compile.Program;
import org.wayline.openflow.forwarding.table.EntryId;

/** How far the switches have confirmed a {@link Rollout} at one moment, and that in an operator's words. */
final class Progress {
    private static final int LABEL_BYTES = 4;

    private final Sessions sessions;
    private final Functions functions;
    private final Deployment wanted;
    private final Program target;
    private final Program active;

    /** Takes the program that is aimed at and the one that has the traffic, either of which may be null. */
    Progress(Sessions sessions, Functions functions, Deployment wanted, Program target, Program active) {
        this.sessions = sessions;
        this.functions = functions;
        this.wanted = wanted;
        this.target = target;
        this.active = active;
    }

    /** Returns whether the target can take traffic. A refused meter does not hold it back. */
    boolean isReady() {
        return paths().allMatch(sessions::holds)
            && (meter(target).stream().allMatch(sessions::holds) || meterRefusal(target).isPresent());
    }

    boolean isUnmetered() {
        return active != null && meterRefusal(active).isPresent();
    }

    /** Returns the state of the intent, which is the obstacle's while there is no target. */
    Status status(Status obstacle, Optional<Ingress.Steered> steered) {
        var status = target == null ? obstacle : ofTarget(steered.filter(unused -> target == active));
        return wanted.chain().isPresent() && active == null && steered.filter(this::isGuarded).isPresent()
            ? new Status(status.state(), status.reason() + "; " + dropped()) : status;
    }

    private Stream<Placed> paths() {
        return target.paths().stream().map(functions.defaults()::standIn);
    }

    /** Returns whether each ingress of a chain has its guards, and nothing that steers past them. */
    private boolean isGuarded(Ingress.Steered steered) {
        return steered.others().stream().allMatch(sessions::holds) && Program.ingresses(wanted).stream()
            .allMatch(id -> sessions.of(id).filter(ingress -> ingress.isRidOf(EntryId::steers)).isPresent());
    }

    private String dropped() {
        return "its packets are dropped at " + String.join(" and ", Program.ingresses(wanted));
    }

    private Status ofTarget(Optional<Ingress.Steered> steered) {
        var missing = Stream.concat(paths(), steered.stream().flatMap(ingress -> Stream.of(
            ingress.flows().keySet().stream().map(flow -> new Placed(wanted.source(), flow)),
            ingress.others().stream(), target.turns().stream()).flatMap(Function.identity())))
            .filter(placed -> !sessions.holds(placed)).toList();
        var refusal = firstRefusal(missing);
        if (refusal.isPresent()) {
            return new Status(IntentState.FAILED, refusal.orElseThrow() + "; Wayline keeps trying"
                + (active != null && active != target ? ", and the traffic stays on its previous path" : ""));
        }
        if (!missing.isEmpty() || steered.isEmpty()) {
            return new Status(IntentState.INSTALLING,
                sessions.delay(missing.isEmpty() ? wanted.source() : missing.getFirst().switchId()));
        }
        return installed(steered.orElseThrow());
    }

    private Status installed(Ingress.Steered steered) {
        if (wanted.chain().filter(ChainWay::isBlocked).isPresent()) {
            return isGuarded(steered) ? new Status(IntentState.UP, dropped())
                : new Status(IntentState.INSTALLING, sessions.delay(wanted.source()));
        }
        if (steered.rival().isPresent()) {
            return new Status(steered.flows().isEmpty() ? IntentState.FAILED : IntentState.DEGRADED,
                steered.rival().orElseThrow() + " has an equally specific match at " + wanted.source() + " and takes "
                    + (steered.flows().isEmpty() ? "" : "some of ") + "its packets; change one of the matches");
        }
        var backup = firstRefusal(target.backups());
        if (backup.isPresent()) {
            return new Status(IntentState.DEGRADED, "its paths work, but not all backups: " + backup.orElseThrow());
        }
        var silence = Stream.concat(paths(), target.backups().stream())
            .flatMap(placed -> sessions.of(placed.switchId()).flatMap(Session::trouble).stream()).findFirst();
        if (silence.isPresent()) {
            return new Status(IntentState.DEGRADED, "its paths were confirmed, but " + silence.orElseThrow());
        }
        return new Status(IntentState.UP, "the switches have confirmed it; labels add "
            + target.labelDepth() * LABEL_BYTES + " bytes to a packet"
            + steered.idle().map(cause -> "; nothing is steered into it, because " + cause).orElse("")
            + meterRefusal(target).map(cause -> "; no meter limits its bandwidth, because " + cause).orElse(""));
    }

    private Optional<String> firstRefusal(List<Placed> entries) {
        return entries.stream().flatMap(placed -> sessions.refusal(placed).stream()).findFirst();
    }

    private Optional<String> meterRefusal(Program program) {
        return meter(program).flatMap(sessions::refusal);
    }

    private static Optional<Placed> meter(Program program) {
        return program.meter().map(meter -> new Placed(program.deployment().source(), meter));
    }

    record Status(IntentState state, String reason) {
    }
}
