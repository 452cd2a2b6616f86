/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Link;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.DisjointGroup;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.request.Priorities;
import org.wayline.api.request.SrRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Segment;
import org.wayline.controller.intent.ChainIntent;
import org.wayline.controller.intent.Directive;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.LspIntent;
import org.wayline.controller.intent.QosIntent;
import org.wayline.controller.intent.SrIntent;

/** Draws networks and intents that are small and crowded, so that they get in each other's way. */
record Dice(RandomGenerator random) {
    static final List<String> NODES = List.of("a", "b", "c", "d", "e");
    static final String FUNCTION = "firewall";

    private static final List<String> CABLES = List.of("ab", "bc", "cd", "de", "ea", "ac", "bd");
    private static final List<IntentKind> KINDS = List.of(IntentKind.LSP, IntentKind.LSP, IntentKind.LSP,
        IntentKind.SR_POLICY, IntentKind.SR_POLICY, IntentKind.QOS_POLICY, IntentKind.SERVICE_CHAIN);

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    <T> T of(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    long capacity() {
        return 1000L * random.nextInt(2, 11);
    }

    List<Link> links() {
        return CABLES.stream().flatMap(ends -> Stream.of(ends, ends.substring(1) + ends.charAt(0)))
            .map(id -> Link.builder(id, id.substring(0, 1), id.substring(1)).igpMetric(random.nextInt(1, 3))
                .capacityKbps(capacity()).delayMicros(100L * random.nextInt(1, 10)).build()).toList();
    }

    List<Instance> instances() {
        return IntStream.range(0, random.nextInt(3)).mapToObj(number -> Instance.of("f" + number, FUNCTION, of(NODES)))
            .toList();
    }

    IntentId id() {
        var kind = of(KINDS);
        return new IntentId(kind, "i" + random.nextInt(kind == IntentKind.LSP ? 4 : 2));
    }

    Intent intent(IntentKind kind) {
        var from = of(NODES.subList(0, 3));
        var to = of(NODES.stream().filter(node -> !node.equals(from)).toList());
        long kbps = 1000L * random.nextInt(7);
        return switch (kind) {
            case LSP -> new LspIntent(new LspRequest(from, to, kbps, Objective.TE, OptionalLong.empty(), constraints()),
                Optional.empty(), oneIn(4), Optional.empty());
            case SR_POLICY -> new SrIntent(new SrRequest(from, to, of(List.of(Objective.values())),
                OptionalLong.empty(), OptionalInt.empty(), kbps, constraints()), Optional.empty(), OptionalLong.empty(),
                Optional.empty());
            case QOS_POLICY -> new QosIntent(from, to, Optional.of(of(List.of(TrafficClass.values())))
                .filter(any -> !oneIn(4)), random.nextInt(1, 3), Optional.empty(), Optional.empty());
            default -> new ChainIntent(new ChainRequest(from, to, Collections.nCopies(random.nextInt(1, 3), FUNCTION),
                ChainObjective.DELAY, OptionalLong.empty(), kbps / 2, oneIn(3)), Optional.empty(), Optional.empty());
        };
    }

    /** Returns the policies of a plan, each by way of some node, and the removal of those that it does not need. */
    Map<IntentId, Optional<Intent>> plan(boolean undone) {
        var changes = new TreeMap<IntentId, Optional<Intent>>();
        for (var to : NODES.subList(2, NODES.size())) {
            var directive = new Directive(List.of(new Segment.ToNode(of(NODES.subList(1, 2))), new Segment.ToNode(to)),
                Optional.of(to), Optional.of("plan"));
            changes.put(new IntentId(IntentKind.SR_POLICY, "plan-" + to), undone || oneIn(3) ? Optional.empty()
                : Optional.of(new SrIntent(new SrRequest("a", to, Objective.IGP, OptionalLong.empty(),
                    OptionalInt.empty()), Optional.empty(), OptionalLong.empty(), Optional.empty(), directive)));
        }
        return changes;
    }

    private Constraints constraints() {
        int setup = oneIn(2) ? Priorities.LOWEST : random.nextInt(3, Priorities.LOWEST);
        var builder = Constraints.builder().priorities(new Priorities(setup, setup - random.nextInt(2)));
        return switch (random.nextInt(5)) {
            case 0 -> builder.group(Optional.of(new DisjointGroup("pair", Disjointness.LINK))).build();
            case 1 -> builder.standby(Optional.of(Disjointness.LINK)).build();
            default -> builder.build();
        };
    }
}
