/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.TreeMap;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.measurement.ControlChannel;
import org.wayline.openflow.measurement.ProbeLog;

/** A switch that is connected, or was lately. */
final class KnownSwitch {
    final Map<Long, KnownPort> ports = new TreeMap<>();
    final ProbeLog loops = new ProbeLog();
    Description description;
    ControlChannel channel = new ControlChannel(0);
    boolean connected;
    long connection;
    /** When it connected or disconnected. */
    long since;
    long nextLoopAt;
    long nextEchoAt;

    KnownSwitch(Description description) {
        this.description = description;
    }

    String id() {
        return description.id();
    }

    Switch toSwitch() {
        var roles = new HashMap<Long, Switch.Role>();
        var names = new HashMap<String, Long>();
        var mirrors = new HashSet<Long>();
        ports.forEach((number, port) -> {
            roles.put(number, port.role);
            names.put(port.socket.name(), number);
            if (port.mirror) {
                mirrors.add(number);
            }
        });
        return new Switch(id(), connection, roles, names, mirrors);
    }
}
