/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.SrRequest;
import org.wayline.engine.Fixtures;
import org.wayline.engine.Scenario;

/**
 * A random network that is laid as cables of two links, so that a test knows which links fail together.
 *
 * @param cables the name of each link's cable or LAN
 * @param srlgs the groups of each link and of its way back
 */
record Plant(Network network, Map<String, String> cables, Map<String, Set<Long>> srlgs) {
    /** Parallel cables either have addresses and their links in any order, or are in order. */
    static Plant random(Random random, int size, int cableCount) {
        boolean addressed = random.nextBoolean();
        int metrics = Fixtures.pick(random, 1, 3, 9);
        var ends = new ArrayList<End>();
        for (int cable = 0; cable < cableCount; cable++) {
            int one = random.nextInt(size);
            int other = (one + 1 + random.nextInt(size - 1)) % size;
            boolean lan = random.nextInt(6) == 0;
            long group = random.nextInt(2 * cableCount);
            long backGroup = random.nextInt(5) == 0 ? random.nextInt(5) : group;
            ends.add(new End(2 * cable, one, other, lan, group, backGroup));
            ends.add(new End(2 * cable + 1, other, one, lan, backGroup, group));
        }
        if (addressed) {
            Collections.shuffle(ends, random);
        }
        var links = new ArrayList<Link>();
        var cables = new HashMap<String, String>();
        var srlgs = new HashMap<String, Set<Long>>();
        for (var end : ends) {
            var id = "l" + links.size();
            links.add(Link.builder(id, "n" + end.from(), "n" + end.to()).up(random.nextInt(12) > 0)
                .igpMetric(1 + random.nextInt(metrics)).teMetric(random.nextInt(9)).capacityKbps(4 + random.nextInt(7))
                .delayMicros(1000L * Fixtures.pick(random, 0, 1, 1, 2, 3, 5, 9)).affinity(random.nextInt(8))
                .lossPpm(Fixtures.pick(random, 0, 0, 137, 9973)).srlgs(Set.of(end.group()))
                .adjacency(new Adjacency(OptionalInt.empty(), address(end.port()).filter(any -> addressed),
                    address(end.port() ^ 1).filter(any -> addressed), Optional.of("lan").filter(any -> end.lan())))
                .build());
            cables.put(id, end.lan() ? "lan" : "cable " + end.port() / 2);
            srlgs.put(id, Set.copyOf(List.of(end.group(), end.backGroup())));
        }
        return new Plant(new Network(IntStream.range(0, size).mapToObj(i -> Node.of("n" + i)).toList(), links), cables,
            srlgs);
    }

    /** Returns a request of either kind, with up to two kinds of constraint. */
    PathRequest request(Random random, String from, String to, long kbps) {
        var kinds = random.ints(Fixtures.pick(random, 0, 0, 0, 1, 1, 2), 0, Scenario.KINDS.size())
            .mapToObj(Scenario.KINDS::get).collect(Collectors.toCollection(TreeSet::new));
        var constraints = Scenario.constraints(random, network, kinds);
        var bound = random.nextInt(3) > 0 ? OptionalLong.empty() : OptionalLong.of(1000L * random.nextInt(15));
        return random.nextBoolean() ? new LspRequest(from, to, kbps, Fixtures.objective(random), bound, constraints)
            : new SrRequest(from, to, Fixtures.objective(random), bound,
                OptionalInt.of(Fixtures.pick(random, 1, 2, 2, 3)), kbps, constraints);
    }

    /** Returns the names of all that can fail under some links. */
    Set<String> risks(Set<String> linkIds, Disjointness disjointness) {
        var risks = new HashSet<String>();
        for (var id : linkIds) {
            risks.add(cables.get(id));
            var link = network.link(id).orElseThrow();
            if (disjointness == Disjointness.NODE) {
                risks.addAll(List.of(link.source(), link.destination()));
            } else if (disjointness == Disjointness.SRLG) {
                srlgs.get(id).forEach(group -> risks.add("SRLG " + group));
            }
        }
        return risks;
    }

    private static Optional<InetAddress> address(int port) {
        try {
            return Optional.of(InetAddress.getByAddress(new byte[] {10, 0, 0, (byte) port}));
        } catch (UnknownHostException e) {
            throw new AssertionError(e);
        }
    }

    private record End(int port, int from, int to, boolean lan, long group, long backGroup) {
    }
}
