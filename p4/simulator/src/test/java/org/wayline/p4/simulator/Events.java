/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.wayline.p4.runtime.Session;
import org.wayline.p4.runtime.SwitchException;

/** Remembers what a session says. */
final class Events implements Session.Listener {
    private final List<String> states = new CopyOnWriteArrayList<>();
    private final List<Map.Entry<Integer, byte[]>> packets = new CopyOnWriteArrayList<>();

    List<String> states() {
        return states;
    }

    List<Map.Entry<Integer, byte[]>> packets() {
        return packets;
    }

    @Override
    public void primaryChanged(boolean primary) {
        states.add(primary ? "primary" : "standby");
    }

    @Override
    public void packetIn(int port, byte[] frame) {
        packets.add(Map.entry(port, frame));
    }

    @Override
    public void lost(SwitchException cause) {
        states.add(cause.kind().name());
    }
}
