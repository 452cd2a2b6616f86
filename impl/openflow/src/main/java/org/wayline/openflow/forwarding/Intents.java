/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.forwarding.compile.ChainCompiler;
import org.wayline.openflow.forwarding.compile.PathCompiler;
import org.wayline.openflow.forwarding.compile.Placed;
import org.wayline.openflow.forwarding.compile.Program;
import org.wayline.openflow.forwarding.compile.Routing;
import org.wayline.openflow.forwarding.table.Entry;

/** The intents of the network, oldest first, and their programs. */
final class Intents {
    private static final int MAX_SALT = 64;

    private final Map<IntentId, Rollout> rollouts = new LinkedHashMap<>();
    private final Set<IntentId> uncompiled = new HashSet<>();
    /** Withdrawals that the controller waits to hear of. */
    private final Set<IntentId> awaited = new HashSet<>();
    private final Sessions sessions;
    private final Functions functions;
    private Fabric fabric = Fabric.UNKNOWN;
    private Routing routing = Routing.of(Network.EMPTY, Map.of());

    Intents(Sessions sessions, Functions functions) {
        this.functions = functions;
        this.sessions = sessions;
    }

    Map<IntentId, Rollout> all() {
        return Collections.unmodifiableMap(rollouts);
    }

    void want(Deployment deployment) {
        rollout(deployment.id()).want(deployment);
        uncompiled.add(deployment.id());
        awaited.remove(deployment.id());
    }

    void withdraw(Withdrawal withdrawal, Network network) {
        // An intent from before a restart may have entries anywhere.
        var suspects = rollouts.containsKey(withdrawal.id()) ? List.<String>of()
            : network.nodes().stream().map(Node::id).toList();
        rollout(withdrawal.id()).withdraw(suspects);
        awaited.add(withdrawal.id());
    }

    void withdrawAllBut(Set<IntentId> kept) {
        awaited.clear();
        rollouts.forEach((id, rollout) -> {
            if (!kept.contains(id)) {
                rollout.withdraw(List.of());
            }
        });
    }

    /** Compiles what is new, or everything if the routing has changed. */
    void compile(Routing latest, Network network) {
        if (latest != routing && !latest.sameHopsAs(routing)) {
            routing = latest;
            uncompiled.addAll(rollouts.keySet());
        }
        functions.compileDefaults(network, routing);
        boolean rewired = !fabric.equals(functions.remembered());
        fabric = functions.remembered();
        rollouts.forEach((id, rollout) -> {
            // A chain without a program is tried again, since another chain may have been in its way.
            if (rollout.wanted().flatMap(Deployment::chain).isPresent()
                    && (rewired || rollout.current().findAny().isEmpty())) {
                uncompiled.add(id);
            }
        });
        if (uncompiled.isEmpty()) {
            return;
        }
        var slots = new HashMap<List<Object>, Entry>();
        rollouts.values().stream().flatMap(Rollout::programs).forEach(program -> claim(program, slots));
        rollouts.forEach((id, rollout) -> rollout.wanted().filter(unused -> uncompiled.contains(id))
            .ifPresent(deployment -> {
                try {
                    rollout.aimAt(compileBeside(deployment, slots));
                } catch (InvalidInputException e) {
                    rollout.block(e.getMessage());
                }
            }));
        uncompiled.clear();
    }

    /** Forgets the withdrawn intents of which nothing is left, and says so. */
    void reportRemovals(Network network, Driver.Reports reports) {
        for (var id : List.copyOf(rollouts.keySet())) {
            if (rollouts.get(id).isGone(network)) {
                rollouts.remove(id);
                if (awaited.remove(id)) {
                    reports.removed(id);
                }
            }
        }
    }

    private Rollout rollout(IntentId id) {
        return rollouts.computeIfAbsent(id, unused -> new Rollout(sessions, functions));
    }

    /** Labels and ids are digests, and can collide. The first salt that gives no collision is used. */
    private Program compileBeside(Deployment deployment, Map<List<Object>, Entry> slots) {
        for (int salt = 0; salt < MAX_SALT; salt++) {
            var program = deployment.chain().isPresent() ? ChainCompiler.compile(routing, fabric, deployment, salt)
                : PathCompiler.compile(routing, deployment, salt);
            program.turns().forEach(turn -> checkAlone(deployment.id(), turn));
            var own = new HashMap<List<Object>, Entry>();
            if (claim(program, own) && own.entrySet().stream()
                    .allMatch(slot -> slots.getOrDefault(slot.getKey(), slot.getValue()).equals(slot.getValue()))) {
                slots.putAll(own);
                return program;
            }
        }
        throw new InvalidInputException("its switches have run out of labels, group ids or meter ids");
    }

    private void checkAlone(IntentId chain, Placed turn) {
        rollouts.forEach((id, rollout) -> {
            if (!id.equals(chain) && rollout.current().flatMap(other -> other.turns().stream())
                    .anyMatch(turn::overlaps)) {
                throw new InvalidInputException("it shares an instance with a mac at " + turn.switchId() + " with " + id
                    + ", and their matches overlap, so the packets that come back cannot be told apart");
            }
        });
    }

    /** Notes the places that a program takes, and returns whether none of them held something else. */
    private static boolean claim(Program program, Map<List<Object>, Entry> slots) {
        boolean free = true;
        for (var placed : program.entries().toList()) {
            var other = slots.putIfAbsent(List.of(placed.switchId(), placed.entry().slot()), placed.entry());
            free &= other == null || other.equals(placed.entry());
        }
        return free;
    }
}
