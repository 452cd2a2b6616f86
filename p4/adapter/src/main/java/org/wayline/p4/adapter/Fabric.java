/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.wayline.api.device.Handle;
import org.wayline.api.device.Host;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.p4.adapter.device.Counters;
import org.wayline.p4.adapter.device.Device;
import org.wayline.p4.adapter.device.Registration;
import org.wayline.p4.adapter.program.Intents;
import org.wayline.p4.adapter.program.Layout;
import org.wayline.p4.adapter.program.Service;
import org.wayline.p4.adapter.program.Trunk;
import org.wayline.p4.adapter.sense.Wiring;
import org.wayline.p4.runtime.Target;

/** One network of P4 switches: what is sensed of it, and what is programmed into it. It is for one thread. */
final class Fabric {
    static final Duration STEP = Duration.ofMillis(50);
    private static final long PERIOD = TimeUnit.SECONDS.toNanos(1);
    /** Once the first switch is back, the others have this long to follow. */
    private static final long REJOIN = TimeUnit.SECONDS.toNanos(5);

    private final Map<String, Member> members = new TreeMap<>();
    private final Connector connector;
    private final LongSupplier clock;
    private final InstantSource wall;
    private final Wiring wiring;
    private Map<String, Device> devices = Map.of();
    private Optional<Consumer<Observation>> sink = Optional.empty();
    private Optional<Intents> intents = Optional.empty();
    private Optional<Network> inForce = Optional.empty();
    private Layout layout = new Layout(Map.of(), List.of(), List.of());
    private Consumer<Set<String>> onSilence = ids -> { };
    private long nextPeriodAt;
    private long blindAt;
    private boolean standingBy;
    private boolean mustReport;
    private boolean mustProgram;

    /** Opens connections. They call their events on the fabric's thread, and not after they are closed. */
    interface Connector {
        Handle connect(Target target, Events events);
    }

    Fabric(Connector connector, LongSupplier clock, InstantSource wall, LongSupplier random) {
        this.connector = connector;
        this.clock = clock;
        this.wall = wall;
        wiring = new Wiring(random);
        nextPeriodAt = clock.getAsLong();
        blindAt = nextPeriodAt;
    }

    void register(List<Registration> switches) {
        var names = switches.stream().map(Registration::name).collect(Collectors.toSet());
        for (var name : List.copyOf(members.keySet())) {
            if (!names.contains(name)) {
                var gone = members.remove(name);
                gone.device.release();
                gone.close();
            }
        }
        for (var registration : switches) {
            boolean known = members.containsKey(registration.name());
            var member = members.computeIfAbsent(registration.name(),
                unused -> new Member(registration, wiring, clock, () -> mustProgram = true));
            boolean moved = !member.device.registration().target().equals(registration.target());
            member.device.register(registration);
            if (!standingBy && (!known || moved)) {
                member.connect(connector);
            }
        }
        mustReport |= !devices.isEmpty() || !members.isEmpty();
        devices = members.values().stream().collect(Collectors.toMap(each -> each.device.name(), each -> each.device));
        wiring.use(devices, clock.getAsLong());
        mustProgram = true;
    }

    /** Leaves the switches to the cluster's writer: two controllers would outbid each other for ever. */
    void standBy() {
        standingBy = true;
        sink = Optional.empty();
        members.values().forEach(Member::standBy);
    }

    void takeOver() {
        if (standingBy) {
            standingBy = false;
            members.values().forEach(member -> member.connect(connector));
        }
    }

    /** Begins to report. Nothing is written before, since the links that are in use are not known. */
    void reportTo(Consumer<Observation> observer, Optional<Network> lastKnown) {
        lastKnown.ifPresent(wiring::recall);
        sink = Optional.of(observer);
        mustReport |= !members.isEmpty();
    }

    /** Says who is told, once a second, which instances do not answer. */
    void watchInstances(Consumer<Set<String>> listener) {
        onSilence = listener;
    }

    /** Leaves the switches as they are until the next {@link #update}. */
    void pause() {
        intents = Optional.empty();
        inForce = Optional.empty();
    }

    void update(Intents wanted, Network network) {
        intents = Optional.of(wanted);
        inForce = Optional.of(network);
        mustProgram = true;
    }

    void step() {
        long now = clock.getAsLong();
        if (devices.values().stream().noneMatch(Device::isConnected)) {
            // More likely the controller is cut off than every switch dead, so the links stay as they were.
            blindAt = now;
        }
        if (sink.isPresent()) {
            wiring.count();
            mustReport |= wiring.step(name -> devices.get(name).isSilent(now) && now - blindAt > REJOIN, now);
        }
        if (now - nextPeriodAt >= 0) {
            nextPeriodAt = now + PERIOD;
            members.values().forEach(member -> member.neighbours.age(now));
            inForce.ifPresent(network -> onSilence.accept(members.values().stream()
                .flatMap(member -> member.silentInstances(network)).collect(Collectors.toSet())));
            mustReport |= !members.isEmpty();
            mustProgram = true;
        }
        if (mustReport && sink.isPresent()) {
            mustReport = false;
            mustProgram = true;
            sink.orElseThrow().accept(observe(now));
        }
        if (mustProgram && (sink.isPresent() || members.isEmpty())) {
            mustProgram = false;
            intents.ifPresent(wanted -> program(wanted, now));
        }
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    List<SwitchView> views() {
        long now = clock.getAsLong();
        var wires = wiring.wires(now, wall.instant()).stream()
            .collect(Collectors.groupingBy(wire -> wire.port().node()));
        return devices.values().stream().map(device -> new SwitchView(device.registration(), device.condition(now),
            device.counters().map(Counters::drops), wires.getOrDefault(device.name(), List.of()))).toList();
    }

    void close() {
        members.values().forEach(Member::close);
    }

    private void program(Intents wanted, long now) {
        var network = inForce.orElseThrow();
        var trunks = wiring.wires(now, wall.instant()).stream().map(wire -> new Trunk(wire.link().id(),
            wire.port().node(), wire.port().number(), wire.link().destination(), wire.link().up(),
            network.link(wire.link().id()).filter(link -> link.up() && wire.link().up()).stream()
                .mapToLong(Link::igpMetric).findAny())).toList();
        var switches = devices.values().stream().collect(Collectors.toMap(Device::name, Device::registration));
        var services = Service.allOf(network, switches);
        if (!layout.isOf(switches, trunks, services)) {
            layout = new Layout(switches, trunks, services);
        }
        wanted.converge(layout, devices, name -> members.get(name).neighbours.entries(), now);
        mustProgram |= wanted.isWaiting();
    }

    private Observation observe(long now) {
        var warnings = new ArrayList<String>();
        var links = new LinkedHashMap<String, Link>();
        var telemetry = new HashMap<String, LinkTelemetry>();
        for (var wire : wiring.wires(now, wall.instant())) {
            if (links.putIfAbsent(wire.link().id(), wire.link()) == null) {
                telemetry.put(wire.link().id(), wire.telemetry());
            } else {
                warnings.add("two links have the id " + wire.link().id() + "; rename one of their switches");
            }
        }
        if (!links.isEmpty()) {
            warnings.add("P4 switches report no port speeds, so " + Wiring.ASSUMED_KBPS
                + " kbit/s is assumed; a link-override sets the capacity");
        }
        var nodes = new ArrayList<Node>();
        var hosts = new ArrayList<Host>();
        members.forEach((name, member) -> {
            nodes.add(Node.of(name).withMaxSids(member.device.registration().mode().maxSids()));
            hosts.addAll(member.neighbours.hosts());
            if (member.device.isSilent(now)) {
                warnings.add("switch " + name + " is not connected");
            }
            if (member.neighbours.isFull()) {
                warnings.add("switch " + name + " has as many hosts as it may; new ones are not learnt");
            }
        });
        boolean blind = !devices.isEmpty() && devices.values().stream().allMatch(device -> device.isSilent(now));
        return new Observation("p4", new Network(nodes, List.copyOf(links.values())), telemetry, hosts,
            intents.map(wanted -> wanted.traffic(devices)).orElse(Map.of()),
            blind ? Optional.of("no switch is connected") : Optional.empty(), warnings);
    }
}
