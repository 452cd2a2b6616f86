/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.nio.ByteBuffer;
import java.util.Map;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.measurement.PortCounters;

/** News from the switches or the operator. */
public sealed interface Event {
    /** The settings, at the start and after each change. */
    record Configured(Settings settings) implements Event {
    }

    /** A switch connected, or its ports changed. */
    record Described(Description description) implements Event {
    }

    /** A switch's session ended. */
    record Disconnected(String switchId) implements Event {
    }

    /** A switch passed a frame to the controller. A loop comes from port {@link Sensors#LOOP}. */
    record PacketIn(Port port, ByteBuffer frame, long at) implements Event {
        @Override
        public ByteBuffer frame() {
            return frame.asReadOnlyBuffer();
        }
    }

    /** A switch answered an echo request. */
    record Echoed(String switchId, long sentAt, long at) implements Event {
    }

    /** A switch answered a request for its ports' counters, with none if it failed. */
    record Counted(String switchId, long askedAt, Map<Long, PortCounters> ports) implements Event {
        public Counted {
            ports = Map.copyOf(ports);
        }
    }
}
