/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.openflow.forwarding.Simulation.BROADCAST;
import static org.wayline.openflow.forwarding.Simulation.SIZE;
import static org.wayline.openflow.forwarding.Simulation.hostPort;
import static org.wayline.openflow.forwarding.Simulation.id;
import static org.wayline.openflow.forwarding.Simulation.packet;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.forwarding.compile.Placed;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Table;

class DefaultForwardingTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void takesShortestPathsAndFloodsOnceWhicheverLinkIsDown(long seed) {
        var net = new Simulation(seed);
        // While links fail and return, no host may ever get a broadcast twice.
        net.invariant = () -> assertThat(flood(net, 0, BROADCAST)).doesNotHaveDuplicates();
        for (var port : net.wires.keySet().stream().filter(each -> each.number() % 2 == 0).toList()) {
            net.cut(port);
            net.discover();
            for (int from = 0; from < SIZE; from++) {
                assertReachesAll(net, from);
            }
            net.down.clear();
            net.discover();
        }
    }

    @Test
    void floodsThroughNoPortOfUnknownRole() {
        var net = new Simulation(1);
        var unknown = new Port(id(2), 99);
        net.roles.put(unknown, Switch.Role.UNKNOWN);
        net.discover();
        assertThat(flood(net, 0, BROADCAST)).hasSize(SIZE - 1).doesNotContain(unknown);
        assertThat(PacketWalk.from(unknown, packet(9, BROADCAST, 0), net)).isEmpty();
    }

    @Test
    void whenOffForwardsOnlyIntentsAndShadowsNoCatchAll() {
        var net = new Simulation(1);
        var paths = net.paths(0, Deployments.END);
        net.want(Deployments.qos(paths));
        net.switches.withCatchAll.add(id(1));
        net.tables.forwardByDefault(false);
        net.run();
        assertThat(net.send(0, packet(0, Deployments.END, 0))).isEmpty();
        assertThat(flood(net, 0, BROADCAST)).isEmpty();
        assertThat(net.shares(0, Deployments.END, Deployments.BULK)).containsOnlyKeys(List.of(paths.get(2)));
        assertThat(net.switches.all()).filteredOn(placed -> placed.entry() instanceof Flow flow
            && flow.table() == Table.ENTRY && flow.match().equals(Match.of(Match.Field.IN_PORT, 1)))
            .extracting(Placed::switchId).hasSize(SIZE - 1).doesNotContain(id(1));
    }

    private static void assertReachesAll(Simulation net, int from) {
        var others = IntStream.range(0, SIZE).filter(to -> to != from).boxed().toList();
        for (long unlearnt : List.of(BROADCAST, 77L)) {
            assertThat(flood(net, from, unlearnt))
                .containsExactlyInAnyOrderElementsOf(others.stream().map(to -> hostPort(to)).toList());
        }
        for (int to : others) {
            assertThat(net.shares(from, to, 0).keySet()).singleElement().extracting(List::size)
                .isEqualTo(net.paths(from, to).stream().mapToInt(List::size).min().orElseThrow());
        }
    }

    private static List<Port> flood(Simulation net, int from, long mac) {
        return net.send(from, packet(from, mac, 0)).stream().map(PacketWalk.Arrival::port).toList();
    }
}
