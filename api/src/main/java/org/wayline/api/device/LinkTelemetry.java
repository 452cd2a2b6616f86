/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Map;
import java.util.OptionalLong;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;

/** The latest measurements of one direction of a link. A quantity that was never measured is absent. */
public record LinkTelemetry(Map<Quantity, Reading> readings) {
    public static final LinkTelemetry NONE = new LinkTelemetry(Map.of());

    public LinkTelemetry {
        readings = Map.copyOf(readings);
    }

    public OptionalLong value(Quantity quantity) {
        var reading = readings.get(quantity);
        return reading == null ? OptionalLong.empty() : OptionalLong.of(reading.value());
    }

    /** What can be measured. */
    public enum Quantity {
        /** The one-way delay, in microseconds. */
        DELAY,
        /** The variation of the delay, in microseconds. */
        JITTER,
        /** The loss, in packets per million. */
        LOSS,
        /** The traffic sent, in kbit/s. */
        LOAD,
        /** The time that a packet waits to be sent, in microseconds. It is a part of the delay. */
        QUEUE_DELAY,
        /** The packets sent each second. */
        PACKET_RATE
    }

    /**
     * A measured value.
     *
     * @param value the value after filtering, in the quantity's unit
     * @param method how it was measured, such as {@code probe} or {@code port-counters}
     * @param at when its last sample was taken
     * @param stale whether samples have stopped coming
     */
    public record Reading(long value, String method, Instant at, boolean stale) {
        public Reading {
            InvalidInputException.checkRange("a reading", value, 0, Link.MAX_KBPS);
            requireNonNull(method);
            requireNonNull(at);
        }
    }
}
