/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.measurement;

/**
 * One reading of a port's counters, which the switch took at some moment between two times. Counters are unsigned, and
 * one that the switch lacks is 0.
 *
 * @param askedAt when the request left
 * @param answeredAt when the reply came
 * @param sentPackets the packets that the port sent
 * @param sentBytes their bytes
 * @param droppedPackets the packets that the port or its queues dropped instead of sending them
 * @param receivedPackets the packets that it received
 * @param ageSeconds for how long it has been counting
 */
public record PortCounters(long askedAt, long answeredAt, long sentPackets, long sentBytes, long droppedPackets,
        long receivedPackets, long ageSeconds) {
    /** Packets without bytes show that the switch lacks that counter. */
    boolean countsBytes() {
        return sentBytes != 0 || sentPackets == 0;
    }

    long takenAt() {
        return (askedAt + answeredAt) / 2;
    }
}
