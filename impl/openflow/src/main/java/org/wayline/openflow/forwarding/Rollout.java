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
import java.util.stream.Stream;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Network;
import org.wayline.openflow.forwarding.compile.Ingress;
import org.wayline.openflow.forwarding.compile.Program;
import org.wayline.openflow.forwarding.table.EntryId;

/**
 * One intent on its way onto the switches, from path to path, and off again. It makes before it breaks: a new program
 * gets traffic once all its switches have confirmed it, and the old one goes when its last packets have left it.
 */
final class Rollout {
    /** Longer than any packet takes to cross a network, queues included. */
    static final Duration DRAIN_TIME = Duration.ofSeconds(2);

    /** Programs that get no more traffic, each with the time of its removal once the ingress has confirmed that. */
    private final Map<Program, Optional<Instant>> leaving = new IdentityHashMap<>();
    private final Set<String> touched = new HashSet<>();
    private final Sessions sessions;
    private final Functions functions;
    private Deployment wanted;
    private Program target;
    private Program active;
    private Progress.Status obstacle =
        new Progress.Status(IntentState.INSTALLING, "Wayline is still discovering the network");
    private Progress.Status reported;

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
        obstacle = new Progress.Status(wanted.chain().isPresent() ? IntentState.FAILED : IntentState.INSTALLING,
            reason);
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
        if (target != null && target != active && progress().isReady()) {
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
        return progress().isUnmetered();
    }

    /** Returns whether nothing is left of a withdrawn intent. A switch that has left the network is not waited for. */
    boolean isGone(Network network) {
        return wanted == null && leaving.isEmpty() && touched.stream().allMatch(id ->
            sessions.of(id).map(session -> session.isRidOf(any -> true)).orElse(network.node(id).isEmpty()));
    }

    /** Reports the state of a wanted intent if it has changed. */
    void report(Driver.Reports reports, Optional<Ingress.Steered> steered) {
        var status = progress().status(obstacle, steered);
        if (!status.equals(reported)) {
            reported = status;
            reports.status(wanted, status.state(), status.reason());
        }
    }

    private Progress progress() {
        return new Progress(sessions, functions, wanted, target, active);
    }

    /** A chain's traffic may stay on its old walk only if that has the same functions, and routers in their places. */
    private static List<List<String>> steps(Deployment chain) {
        return chain.chain().orElseThrow().forward().stream().flatMap(stage -> stage.instance().stream())
            .map(stop -> List.of(stop.function(), stop.access().mac().orElse(""))).toList();
    }

    private void activate(Program program) {
        if (active != null) {
            leaving.put(active, Optional.empty());
        }
        active = program;
    }
}
