/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent;

import java.net.Inet6Address;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.Units;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Prefix;
import org.wayline.engine.distributed.Choice;
import org.wayline.engine.distributed.Offer;
import org.wayline.engine.distributed.Plan;
import org.wayline.engine.distributed.SrNode;
import org.wayline.p4.agent.config.Config;
import org.wayline.p4.agent.config.Policy;
import org.wayline.p4.agent.wire.NodeId;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Hop;
import org.wayline.p4.pipeline.Policies;
import org.wayline.p4.pipeline.SegmentList;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.status.Status;

/** Chooses each policy's list, and says which entries the switch needs for them. */
final class Headend {
    private static final Logger LOG = LoggerFactory.getLogger(Headend.class);
    private static final int UDP = 17;
    private static final int ABOVE_ALL_POLICIES = 1 << 22;
    /** Long enough for a transit agent to restart and be believed again. Its switch forwards all the while. */
    private static final long HOLD_MICROS = 8_000_000;

    private final Config config;
    private final Map<Policy, Plan> plans = new HashMap<>();
    private final Map<Policy, Long> lastOfferedMicros = new HashMap<>();

    Headend(Config config) {
        this.config = config;
    }

    static List<String> names(List<String> ids) {
        return ids.stream().map(id -> NodeId.parse(id).name()).toList();
    }

    void choose(SrNode node, long nowMicros) {
        var offers = new HashMap<String, List<Offer>>();
        node.destinations().forEach(id ->
            offers.computeIfAbsent(NodeId.parse(id).name(), name -> new ArrayList<>()).addAll(node.offers(id)));
        for (Policy policy : config.policies()) {
            List<String> before = waypoints(policy);
            Choice.among(offers.getOrDefault(policy.destination(), List.of()), policy.targetMicros(),
                policy.sidLimit(), before).ifPresent(plan -> {
                    plans.put(policy, plan);
                    lastOfferedMicros.put(policy, nowMicros);
                });
            if (nowMicros - lastOfferedMicros.getOrDefault(policy, nowMicros) > HOLD_MICROS) {
                plans.remove(policy);
            }
            if (!before.equals(waypoints(policy))) {
                LOG.info("Policy {}: {}", policy.name(), plan(policy).map(plan -> String.join(" > ",
                    names(plan.waypoints())) + ", " + Units.delay(plan.delayMicros())).orElse("no plan"));
            }
        }
    }

    boolean meetsAllTargets() {
        return config.policies().stream()
            .allMatch(policy -> plan(policy).filter(plan -> plan.delayMicros() <= policy.targetMicros()).isPresent());
    }

    Set<Entry> entries() {
        var entries = new HashSet<Entry>();
        // A probe that was steered would measure the list, not the segment.
        config.neighbours().values().stream().filter(address -> address.getAddress() instanceof Inet6Address)
            .map(address -> new TrafficMatch(Optional.empty(), Optional.of(Prefix.of(address.getAddress())), Set.of(),
                OptionalInt.of(UDP), OptionalInt.empty(), OptionalInt.of(address.getPort())))
            .forEach(match -> entries.addAll(Policies.bypass(Table.AGENT_POLICIES, match, ABOVE_ALL_POLICIES)));
        config.policies().forEach(policy -> entries.addAll(entriesOf(policy)));
        return entries;
    }

    List<Status.Steering> status(Set<Entry> held) {
        return config.policies().stream().map(policy -> new Status.Steering(policy.name(), policy.destination(),
            policy.targetMicros(), names(waypoints(policy)), plan(policy).map(Plan::delayMicros).orElse(0L),
            held.containsAll(entriesOf(policy)))).toList();
    }

    /** Without a plan the traffic follows the routes, and must not fall to a wider policy that ends elsewhere. */
    private List<Entry> entriesOf(Policy policy) {
        int priority = Policies.priorityOf(policy.match());
        List<Hop.ToNode> hops = waypoints(policy).stream().map(id -> new Hop.ToNode(NodeId.parse(id).locator()))
            .toList();
        // Two nodes that were given one locator can make a list that never leaves this switch.
        return hops.stream().allMatch(hop -> hop.to().equals(config.node().locator()))
            ? Policies.bypass(Table.AGENT_POLICIES, policy.match(), priority)
            : Policies.steer(Table.AGENT_POLICIES, policy.match(), priority, config.mode(),
                SegmentList.of(config.node().locator(), hops));
    }

    private Optional<Plan> plan(Policy policy) {
        return Optional.ofNullable(plans.get(policy));
    }

    private List<String> waypoints(Policy policy) {
        return plan(policy).map(Plan::waypoints).orElse(List.of());
    }
}
