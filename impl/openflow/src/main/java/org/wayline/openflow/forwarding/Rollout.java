/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Network;
import org.wayline.openflow.forwarding.compile.Ingress;
import org.wayline.openflow.forwarding.compile.Placed;
import org.wayline.openflow.forwarding.compile.Program;
import org.wayline.openflow.forwarding.table.EntryId;

/**
 * One intent on its way onto the switches, from path to path, and off again. It makes before it breaks: a new program
 * gets traffic once all its switches have confirmed it, and the old one goes when its last packets have left it.
 */
final class Rollout {
    /** Longer than any packet takes to cross a network, queues included. */
    static final Duration DRAIN_TIME = Duration.ofSeconds(2);
    private static final int LABEL_BYTES = 4;

    /** Programs that get no more traffic, each with the time of its removal once the ingress has confirmed that. */
    private final Map<Program, Optional<Instant>> leaving = new IdentityHashMap<>();
    private final Set<String> touched = new HashSet<>();
    private final Sessions sessions;
    private final Functions functions;
    private Deployment wanted;
    private Program target;
    private Program active;
    private Status obstacle = new Status(IntentState.INSTALLING, "Wayline is still discovering the network");
    private Status reported;

    Rollout(Sessions sessions, Functions functions) {
        this.functions = functions;
        this.sessions = sessions;
    }

    void want(Deployment deployment) {
        wanted = deployment;
        target = null;
        reported = null;
        if (deployment != null && deployment.chain().isPresent()) {
            touched.addAll(Program.ingresses(deployment));
            if (active != null && !steps(active.deployment()).equals(steps(deployment))) {
                activate(null);
            }
        }
    }

    /** Takes the intent back. It is not gone until the given switches are clean too. */
    void withdraw(Collection<String> suspects) {
        want(null);
        touched.addAll(suspects);
        activate(null);
    }

    Optional<Deployment> wanted() {
        return Optional.ofNullable(wanted);
    }

    Optional<Program> active() {
        return Optional.ofNullable(active);
    }

    void aimAt(Program program) {
        target = program.equals(active) ? active : program;
        program.entries().forEach(placed -> touched.add(placed.switchId()));
        touched.add(program.deployment().source());
    }

    /** Notes why the wanted deployment has no program. The active one goes on, unless it is a chain's. */
    void block(String reason) {
        target = null;
        obstacle = new Status(wanted.chain().isPresent() ? IntentState.FAILED : IntentState.INSTALLING, reason);
        if (wanted.chain().isPresent()) {
            activate(null);
        }
    }

    /** Returns the programs whose entries the switches are to hold. */
    Stream<Program> programs() {
        return Stream.concat(current(), leaving.keySet().stream());
    }

    /** Returns the programs that get traffic, or are about to. */
    Stream<Program> current() {
        return Stream.of(target, target == active ? null : active).filter(Objects::nonNull);
    }

    /** Hands the traffic to the target if it is ready, and drops the programs that have drained. */
    void advance(Instant now) {
        if (target != null && target != active && paths().allMatch(sessions::holds)
                && (meter(target).stream().allMatch(sessions::holds) || meterRefusal(target).isPresent())) {
            activate(target);
        }
        leaving.values().removeIf(due -> due.filter(time -> !now.isBefore(time)).isPresent());
    }

    /** Starts the drain time of each program that its ingress no longer feeds. */
    void startDraining(Instant now) {
        leaving.replaceAll((program, due) -> due.or(() -> Optional.of(now.plus(DRAIN_TIME)).filter(time ->
            Program.ingresses(program.deployment()).stream().allMatch(id -> sessions.of(id)
                .map(ingress -> ingress.isRidOf(EntryId::steers)).orElse(wanted == null
                    || active != null && !Program.ingresses(active.deployment()).contains(id))))));
    }

    boolean isDraining() {
        return leaving.values().stream().anyMatch(Optional::isPresent);
    }

    boolean isUnmetered() {
        return active != null && meterRefusal(active).isPresent();
    }

    /** Returns whether nothing is left of a withdrawn intent. A switch that has left the network is not waited for. */
    boolean isGone(Network network) {
        return wanted == null && leaving.isEmpty() && touched.stream().allMatch(id ->
            sessions.of(id).map(session -> session.isRidOf(any -> true)).orElse(network.node(id).isEmpty()));
    }

    /** Reports the state of a wanted intent if it has changed. */
    void report(Driver.Reports reports, Optional<Ingress.Steered> steered) {
        var status = target == null ? obstacle : status(steered.filter(unused -> target == active));
        if (wanted.chain().isPresent() && active == null && steered.filter(this::isGuarded).isPresent()) {
            status = new Status(status.state(), status.reason() + "; " + dropped());
        }
        if (!status.equals(reported)) {
            reported = status;
            reports.status(wanted, status.state(), status.reason());
        }
    }

    private Stream<Placed> paths() {
        return target.paths().stream().map(functions.defaults()::standIn);
    }

    /** A chain's traffic may stay on its old walk only if that has the same functions, and routers in their places. */
    private static List<List<String>> steps(Deployment chain) {
        return chain.chain().orElseThrow().forward().stream().flatMap(stage -> stage.instance().stream())
            .map(stop -> List.of(stop.function(), stop.access().mac().orElse(""))).toList();
    }

    /** Returns whether each ingress of a chain has its guards, and nothing that steers past them. */
    private boolean isGuarded(Ingress.Steered steered) {
        return steered.others().stream().allMatch(sessions::holds) && Program.ingresses(wanted).stream()
            .allMatch(id -> sessions.of(id).filter(ingress -> ingress.isRidOf(EntryId::steers)).isPresent());
    }

    private String dropped() {
        return "its packets are dropped at " + String.join(" and ", Program.ingresses(wanted));
    }

    private void activate(Program program) {
        if (active != null) {
            leaving.put(active, Optional.empty());
        }
        active = program;
    }

    private Status status(Optional<Ingress.Steered> steered) {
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

    private record Status(IntentState state, String reason) {
    }
}
