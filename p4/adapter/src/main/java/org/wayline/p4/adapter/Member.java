/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import java.util.List;
import java.util.function.LongSupplier;
import org.wayline.api.device.Handle;
import org.wayline.p4.adapter.device.Channel;
import org.wayline.p4.adapter.device.Condition;
import org.wayline.p4.adapter.device.Counters;
import org.wayline.p4.adapter.device.Device;
import org.wayline.p4.adapter.device.Registration;
import org.wayline.p4.adapter.sense.Neighbours;
import org.wayline.p4.adapter.sense.Port;
import org.wayline.p4.adapter.sense.Wiring;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Probe;
import org.wayline.p4.runtime.WriteResult;

/** A switch in its network. It passes on what its connection tells, until it is closed. */
final class Member implements Events {
    final Device device;
    final Neighbours neighbours;
    private final Wiring wiring;
    private final LongSupplier clock;
    private final Runnable changed;
    private Handle connection = () -> { };

    Member(Registration registration, Wiring wiring, LongSupplier clock, Runnable changed) {
        device = new Device(registration, clock.getAsLong());
        neighbours = new Neighbours(device);
        this.wiring = wiring;
        this.clock = clock;
        this.changed = changed;
    }

    void connect(Fabric.Connector connector) {
        close();
        disconnected(new Condition(Condition.State.CONNECTING, "connecting"));
        connection = connector.connect(device.registration().target(), this);
    }

    void close() {
        connection.close();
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
        if (neighbours.heard(port, frame, now)) {
            changed.run();
        }
    }
}
