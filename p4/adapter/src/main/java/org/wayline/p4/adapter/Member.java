/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import java.net.Inet6Address;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.wayline.api.device.Handle;
import org.wayline.api.network.Network;
import org.wayline.p4.adapter.device.Channel;
import org.wayline.p4.adapter.device.Condition;
import org.wayline.p4.adapter.device.Counters;
import org.wayline.p4.adapter.device.Device;
import org.wayline.p4.adapter.device.Registration;
import org.wayline.p4.adapter.program.Service;
import org.wayline.p4.adapter.sense.Neighbours;
import org.wayline.p4.adapter.sense.Port;
import org.wayline.p4.adapter.sense.Pulses;
import org.wayline.p4.adapter.sense.Wiring;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Probe;
import org.wayline.p4.runtime.WriteResult;

/** A switch in its network. It passes on what its connection tells, until it is closed. */
final class Member implements Events {
    final Device device;
    final Neighbours neighbours;
    private final Pulses pulses;
    private final Wiring wiring;
    private final LongSupplier clock;
    private final Runnable changed;
    private Handle connection = () -> { };

    Member(Registration registration, Wiring wiring, LongSupplier clock, Runnable changed) {
        device = new Device(registration, clock.getAsLong());
        neighbours = new Neighbours(device);
        pulses = new Pulses(device);
        this.wiring = wiring;
        this.clock = clock;
        this.changed = changed;
    }

    void connect(Fabric.Connector connector) {
        standBy();
        connection = connector.connect(device.registration().target(), this);
    }

    /** Asks after its instances that have an IPv6 address, and returns the ids of those that do not answer. */
    Stream<String> silentInstances(Network network) {
        var places = new HashMap<String, Pulses.Place>();
        for (var instance : network.instances()) {
            var port = instance.access().port().map(Service::port).orElse(OptionalInt.empty());
            instance.access().address().filter(Inet6Address.class::isInstance)
                .filter(address -> port.isPresent() && instance.node().equals(device.name()))
                .ifPresent(address -> places.put(instance.id(), new Pulses.Place(port.orElseThrow(), address)));
        }
        var silent = pulses.ask(Set.copyOf(places.values()));
        return places.keySet().stream().filter(id -> silent.contains(places.get(id)));
    }

    /** Ends the session, until the next {@link #connect}. */
    void standBy() {
        close();
        disconnected(new Condition(Condition.State.CONNECTING, "connecting"));
    }

    void close() {
        connection.close();
        connection = () -> { };
    }

    @Override
    public void connected(Channel channel, List<Entry> held) {
        device.connected(channel, held, clock.getAsLong());
        neighbours.adopt(held, clock.getAsLong());
        changed.run();
    }

    @Override
    public void disconnected(Condition why) {
        device.disconnected(why, clock.getAsLong());
    }

    @Override
    public void read(List<Entry> held) {
        device.read(held);
        changed.run();
    }

    @Override
    public void written(WriteResult result) {
        device.written(result, clock.getAsLong());
        changed.run();
    }

    @Override
    public void counted(Counters counters) {
        device.counted(counters);
    }

    @Override
    public void packetIn(int port, byte[] frame) {
        long now = clock.getAsLong();
        Probe.decode(frame).ifPresent(probe -> wiring.heard(new Port(device.name(), port), probe, now));
        pulses.heard(port, frame);
        if (neighbours.heard(port, frame, now)) {
            changed.run();
        }
    }
}
