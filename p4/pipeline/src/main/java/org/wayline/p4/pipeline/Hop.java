/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.net.InetAddress;

/** A segment, in the switches' terms. */
public sealed interface Hop {
    /** Returns the switch at which it ends. */
    Locator to();

    /** Follows the routes to a switch. */
    record ToNode(Locator to) implements Hop {
    }

    /** Passes a function at the switch reached so far, which hands the packet back with the next SID. */
    record ToService(InetAddress sid, Locator to) implements Hop {
    }

    /** Leaves the switch reached so far by a port, behind which is the given switch. */
    record OverPort(int port, Locator to) implements Hop {
        public OverPort {
            Pipeline.checkPort(port);
        }
    }
}
