/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.table;

/** Wayline's flow tables. It shares the first with other applications, and keeps the rest clear of their low ones. */
public enum Table {
    /** Takes probes and labelled packets, and sorts the rest by the role of their port. */
    ENTRY(0),
    /** Copies to the controller the packets from which hosts are learnt. */
    LEARN(60),
    /** Steers packets from hosts into intents. */
    STEER(61),
    /** Forwards by default. */
    FORWARD(62),
    /** Hands over the packets that leave an intent. */
    DELIVER(63);

    private final int number;

    Table(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }
}
