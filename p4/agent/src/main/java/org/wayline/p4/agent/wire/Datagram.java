/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.wire;

import org.wayline.engine.distributed.Message;

/**
 * What one agent sends another.
 *
 * @param run a random number that the sender drew when it started
 * @param counter grows with each datagram of that run to this receiver
 */
record Datagram(NodeId sender, NodeId receiver, long run, long counter, Body body) {
    sealed interface Body {
    }

    /** Asks the receiver to prove that its run is the present one. */
    record Challenge(long nonce) implements Body {
    }

    record Proof(long nonce) implements Body {
    }

    record Payload(Message message) implements Body {
    }
}
