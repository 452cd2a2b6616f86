/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

/** The priorities of Wayline's flows in the table that it shares with other applications. */
public final class Priorities {
    /** Low, so that any rule of the operator's comes before default forwarding. */
    public static final int FROM_EDGE = 3;
    static final int FROM_TRUNK = 4;
    /** The least specific match of an intent. The most specific is 18,198 higher. */
    static final int STEERING = 40_000;
    static final int TO_CHAIN = 58_500;
    static final int FROM_INSTANCE = 58_900;
    static final int ROUTED = 58_901;
    static final int INSTANCE_SPEAKS = 58_902;
    static final int UNTRUSTED_LABEL = 59_000;
    static final int CHAIN_LABEL = 59_500;
    static final int LABEL = 60_000;
    static final int PROBE = 61_000;

    private Priorities() {
    }
}
