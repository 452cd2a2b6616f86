/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Host;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.SrPath;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;

/** A seeded random network that survives the loss of any link, with a host on each switch, in fake time. */
final class Simulation implements Driver.Reports {
    static final int SIZE = 7;
    static final long BROADCAST = 0xFFFF_FFFF_FFFFL;

    final Random random;
    final FakeSwitches switches;
    final Map<Port, Port> wires = new LinkedHashMap<>();
    final Map<Port, Long> metrics = new HashMap<>();
    final Set<Port> down = new HashSet<>();
    final Map<Port, Switch.Role> roles = new HashMap<>();
    final Map<String, Long> connections = new HashMap<>();
    final Map<IntentId, String> states = new HashMap<>();
    /** The instances of functions, by the port that leads to each. */
    final Map<Port, Instance> appliances = new LinkedHashMap<>();
    int outageReports;
    Tables tables;
    /** Runs after each message that a switch takes. */
    Runnable invariant = () -> { };

    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private Instant now = Instant.EPOCH;

    Simulation(long seed) {
        random = new Random(seed);
        switches = new FakeSwitches(random);
        for (int i = 0; i < SIZE; i++) {
            roles.put(hostPort(i), Switch.Role.EDGE);
            connections.put(id(i), 1L);
        }
        for (int i = 0; i < SIZE + 4; i++) {
            var from = new Port(id(i % SIZE), 2L + 2 * i);
            var to = new Port(id((i + 1 + (i < SIZE ? 0 : random.nextInt(SIZE - 1))) % SIZE), 3L + 2 * i);
            wires.put(from, to);
            wires.put(to, from);
        }
        wires.keySet().forEach(port -> {
            roles.put(port, Switch.Role.TRUNK);
            metrics.put(port, 1L + random.nextInt(2));
        });
        restart();
        discover();
        want();
    }

    static String id(int node) {
        return "openflow:" + node;
    }

    static Port hostPort(int node) {
        return new Port(id(node), 1);
    }

    static Match packet(int from, long destinationMac, int dscp) {
        return Match.of(Field.ETH_TYPE, Match.IPV4).and(Field.ETH_SOURCE, from)
            .and(Field.ETH_DESTINATION, destinationMac).and(Field.DSCP, dscp);
    }

    /** Replaces the controller by one that knows nothing. */
    void restart() {
        tables = new Tables(new Context(switches, () -> now, tasks::add));
        states.clear();
    }

    Fabric fabric(boolean withHosts, boolean settled) {
        var nodes = new HashMap<String, Switch>();
        connections.forEach((id, connection) -> nodes.put(id, new Switch(id, connection, roles.keySet().stream()
            .filter(port -> port.switchId().equals(id)).collect(Collectors.toMap(Port::number, roles::get)))));
        var working = new HashMap<>(wires);
        working.keySet().removeAll(down);
        return new Fabric(nodes, working, IntStream.range(0, withHosts ? SIZE : 0)
            .mapToObj(i -> new Host("00:00:00:00:00:0" + i, id(i), hostPort(i).id(), Set.of())).toList(), settled);
    }

    Network network() {
        return new Network(IntStream.range(0, SIZE).mapToObj(i -> Node.of(id(i))).toList(), wires.keySet().stream()
            .map(port -> Link.builder(port.id(), port.switchId(), wires.get(port).switchId())
                .igpMetric(metrics.get(port)).up(!down.contains(port)).build()).toList(),
            List.copyOf(appliances.values()));
    }

    void discover() {
        tables.fabricChanged(fabric(true, true));
        run();
    }

    void want(Deployment... deployments) {
        tables.update(this, network(), List.of(deployments), List.of());
        run();
    }

    void withdraw(Deployment deployment) {
        tables.update(this, network(), List.of(), List.of(new Withdrawal(deployment.id(), deployment.source())));
        run();
    }

    /** Lets twelve seconds pass. Only changes reconcile at once: time does so when the tables say that it is due. */
    void run() {
        tables.reconcile();
        for (int tick = 0; tick < 24; tick++) {
            for (int writes = switches.writes; switches.step();) {
                if (switches.writes != writes) {
                    invariant.run();
                }
                while (!tasks.isEmpty()) {
                    tasks.remove().run();
                    tables.reconcile();
                }
            }
            now = now.plusMillis(500);
            if (tables.isDue()) {
                tables.reconcile();
            }
        }
    }

    void cut(Port port) {
        down.add(port);
        down.add(wires.get(port));
    }

    List<PacketWalk.Arrival> send(int from, Match header) {
        return PacketWalk.from(hostPort(from), header, this);
    }

    /** Returns the share of the flows between two hosts on each path, once sure that all arrive as they were sent. */
    Map<List<String>, Double> shares(int from, int to, int dscp) {
        var arrivals = send(from, packet(from, to, dscp));
        assertThat(arrivals).allMatch(arrival -> arrival.port().equals(hostPort(to)) && !arrival.labelled());
        assertThat(arrivals.stream().mapToDouble(PacketWalk.Arrival::share).sum()).isBetween(0.999, 1.001);
        return arrivals.stream().collect(
            Collectors.toMap(PacketWalk.Arrival::links, PacketWalk.Arrival::share, Double::sum));
    }

    /** Lists every path without a repeated switch, by brute force. */
    List<List<String>> paths(int from, int to) {
        return extend(List.of(id(from)), List.of(), id(to)).toList();
    }

    @Override
    public void status(Deployment deployment, IntentState state, String reason) {
        states.put(deployment.id(), state + ": " + reason);
    }

    @Override
    public void removed(IntentId id) {
        states.put(id, "removed");
    }

    @Override
    public void carriesChanged() {
        outageReports++;
    }

    @Override
    public void sidDepth(String node, OptionalInt depth) {
        throw new AssertionError("switches announce no SID depth");
    }

    @Override
    public void routerLsp(RouterLsp lsp) {
        throw new AssertionError("switches own no LSPs");
    }

    @Override
    public void routerLspGone(String name) {
        throw new AssertionError("switches own no LSPs");
    }

    @Override
    public CompletableFuture<Outcome<SrPath>> request(String name, PathRequest request) {
        throw new AssertionError("switches ask for no paths");
    }

    @Override
    public CompletableFuture<Outcome<PathPair>> requestPair(String firstName, PathRequest first, String secondName,
            PathRequest second, Disjointness disjointness) {
        throw new AssertionError("switches ask for no paths");
    }

    private Stream<List<String>> extend(List<String> nodes, List<String> links, String end) {
        if (nodes.getLast().equals(end)) {
            return Stream.of(links);
        }
        return wires.keySet().stream().filter(port -> port.switchId().equals(nodes.getLast()) && !down.contains(port)
            && !nodes.contains(wires.get(port).switchId()))
            .flatMap(port -> extend(plus(nodes, wires.get(port).switchId()), plus(links, port.id()), end));
    }

    static List<String> plus(List<String> list, String last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
