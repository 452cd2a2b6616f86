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
    /** Holds the entries of single service chains, by chain and position. */
    CORRECT(57),
    /** Holds the entries that service chains share, by next function and destination. */
    DEFAULT(58),
    /** Copies to the controller the packets from which hosts are learnt. */
    LEARN(59),
    /** Steers packets from hosts into service chains, or drops them. */
    CLASSIFY(60),
    /** Steers packets from hosts into other intents. */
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
