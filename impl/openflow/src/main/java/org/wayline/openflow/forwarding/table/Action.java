/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.table;

/** What a flow or a bucket does to a packet. */
public sealed interface Action {
    /** Sends it out of a port. A switch ignores this for the port where the packet came in. */
    record Output(long port) implements Action {
    }

    /** Sends it out of the port where it came in. */
    record Return() implements Action {
    }

    /** Sends all of it to the controller. */
    record ToController() implements Action {
    }

    /** Hands it to a group. */
    record ToGroup(EntryId group) implements Action {
    }

    /** Adds an MPLS header. */
    record PushLabel() implements Action {
    }

    /** Sets the label of the outermost MPLS header. */
    record SetLabel(int label) implements Action {
    }

    /** Removes the outermost MPLS header, which uncovers a packet of this EtherType. */
    record PopLabel(int etherType) implements Action {
    }

    /** Sets the Ethernet source. */
    record SetSource(long mac) implements Action {
    }

    /** Sets the Ethernet destination. */
    record SetDestination(long mac) implements Action {
    }

    /** Returns the action that sends a packet from one port out of another, or out of the same. */
    static Action send(long inPort, long outPort) {
        return inPort == outPort ? new Return() : new Output(outPort);
    }
}
