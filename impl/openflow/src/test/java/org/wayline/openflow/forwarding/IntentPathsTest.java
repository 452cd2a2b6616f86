/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.openflow.forwarding.Deployments.BULK;
import static org.wayline.openflow.forwarding.Deployments.END;
import static org.wayline.openflow.forwarding.Deployments.VOICE;
import static org.wayline.openflow.forwarding.Simulation.id;
import static org.wayline.openflow.forwarding.Simulation.packet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayline.api.result.Segment;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Match;

class IntentPathsTest {
    static LongStream seeds() {
        return LongStream.range(0, 15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void classesTakeTheirPathsAndFailOverWithoutTheController(long seed) {
        var net = new Simulation(seed);
        var paths = shuffledPaths(net);
        net.want(Deployments.qos(paths));
        assertThat(net.shares(0, END, BULK)).containsOnlyKeys(List.of(paths.get(2)));
        var voice = net.shares(0, END, VOICE);
        assertThat(voice).containsOnlyKeys(paths.subList(0, 2));
        assertThat(voice.get(paths.get(0))).isBetween(0.699, 0.701);
        for (var port : net.wires.keySet()) {
            net.cut(port);
            assertThat(net.shares(0, END, VOICE)).isNotEmpty();
            assertThat(net.shares(0, END, BULK)).isNotEmpty();
            // A second failure may lose packets, but the walk must still find no loop.
            net.wires.keySet().forEach(second -> PacketWalk.from(Simulation.hostPort(0), packet(0, END, VOICE),
                net, Set.copyOf(List.of(port, net.wires.get(port), second))));
            net.down.clear();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyPacketTakesTheOldPathOrTheNewAtEveryStepOfAMove(long seed) {
        var net = new Simulation(seed);
        var before = shuffledPaths(net);
        net.want(Deployments.qos(before));
        var after = shuffledPaths(net);
        net.invariant = () -> {
            assertThat(net.shares(0, END, BULK).keySet()).isSubsetOf(List.of(before.get(2), after.get(2)));
            assertThat(net.shares(0, END, VOICE).keySet())
                .isIn(Set.copyOf(before.subList(0, 2)), Set.copyOf(after.subList(0, 2)));
        };
        net.want(Deployments.qos(after));
        var direct = new Simulation(seed);
        direct.want(Deployments.qos(after));
        assertThat(net.switches.all()).isEqualTo(direct.switches.all());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void segmentsFollowAllShortestPathsAlsoWhenMetricsChange(long seed) {
        var net = new Simulation(seed);
        var link = List.copyOf(net.wires.keySet()).get(net.random.nextInt(net.wires.size()));
        net.want(Deployments.sr(List.of(new Segment.ToNode(link.switchId()), new Segment.OverLink(link.id()),
            new Segment.ToNode(id(END)))));
        net.invariant = () -> net.shares(0, END, 0);
        for (int round = 0; round < 3; round++) {
            var expected = shortest(net, 0, number(link)).stream().flatMap(head ->
                shortest(net, number(net.wires.get(link)), END).stream()
                    .map(tail -> Stream.of(head, List.of(link.id()), tail).flatMap(List::stream).toList())).toList();
            assertThat(net.shares(0, END, 0)).containsOnlyKeys(expected);
            net.wires.keySet().forEach(port -> net.metrics.put(port, 1L + net.random.nextInt(2)));
            net.want();
        }
    }

    @Test
    void longerPrefixWinsAndAnEqualOneIsReported() {
        var net = new Simulation(1);
        var paths = net.paths(0, END);
        var narrow = Deployments.lsp("narrow", paths.get(1), "10.1.0.0/16");
        var twin = Deployments.lsp("twin", paths.get(2), "10.1.0.0/16");
        var idle = Deployments.lsp("idle", paths.get(2), null);
        net.want(Deployments.lsp("wide", paths.get(0), "10.0.0.0/8"), narrow, twin, idle);
        assertThat(net.shares(0, END, 0)).containsOnlyKeys(List.of(paths.get(1)));
        assertThat(net.states.get(twin.id())).startsWith("FAILED").contains("LSP 'narrow'");
        assertThat(net.states.get(idle.id())).startsWith("UP").contains("nothing is steered into it");
        net.withdraw(narrow);
        assertThat(net.shares(0, END, 0)).containsOnlyKeys(List.of(paths.get(2)));
        assertThat(net.states.get(twin.id())).startsWith("UP");
    }

    @Test
    void prefixReachesHostsBeyondTheEndAndTakesNoBroadcast() {
        var net = new Simulation(2);
        var path = net.paths(0, END).getFirst();
        net.want(Deployments.lsp("all", path, "0.0.0.0/0"));
        for (int to = 1; to < Simulation.SIZE; to++) {
            assertThat(net.shares(0, to, 0).keySet()).allSatisfy(links -> assertThat(links.subList(0, path.size()))
                .isEqualTo(path));
        }
        assertThat(net.send(0, packet(0, Simulation.BROADCAST, 0))).hasSize(Simulation.SIZE - 1);
    }

    @Test
    void hostsCannotSendLabels() {
        var net = new Simulation(1);
        net.want(Deployments.qos(net.paths(0, END)));
        var labels = net.switches.all().stream().flatMap(placed -> Stream.ofNullable(
            placed.entry() instanceof Flow flow ? flow.match().fields().get(Match.Field.LABEL) : null)).toList();
        assertThat(labels).isNotEmpty().allSatisfy(label -> IntStream.range(0, Simulation.SIZE).forEach(from ->
            assertThat(net.send(from, packet(from, END, 0).and(Match.Field.LABEL, label))).isEmpty()));
    }

    private static List<List<String>> shuffledPaths(Simulation net) {
        var paths = new ArrayList<>(net.paths(0, END));
        Collections.shuffle(paths, net.random);
        return paths;
    }

    private static List<List<String>> shortest(Simulation net, int from, int to) {
        return net.paths(from, to).stream().collect(Collectors.groupingBy(
            path -> path.stream().map(Port::parse).mapToLong(net.metrics::get).sum(), TreeMap::new,
            Collectors.toList())).firstEntry().getValue();
    }

    private static int number(Port port) {
        return Integer.parseInt(port.switchId().substring("openflow:".length()));
    }
}
