/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wayline.api.network.Link;
import org.wayline.api.request.Objective;
import org.wayline.pcep.backend.Needs;

/** A METRIC object (RFC 5440, 7.8; RFC 8233; RFC 8664, 4.5): a bound, or else an objective or a result. */
record Metric(int type, boolean bound, boolean computed, float value) {
    static final int IGP = 1;
    static final int TE = 2;
    static final int HOPS = 3;
    static final int SIDS = 11;
    static final int DELAY = 12;
    static final int JITTER = 13;
    static final int LOSS = 14;

    private static final int BOUND = 0x01;
    private static final int COMPUTED = 0x02;
    /** Loss is a percentage on the wire, and parts per million in Wayline. */
    private static final int PERCENT_TO_PPM_DIGITS = 4;

    static Metric read(PcepObject object) {
        var body = object.body();
        return new Metric(body.u8(3), body.has(2, BOUND), body.has(2, COMPUTED), body.f32(4));
    }

    static int typeOf(Objective objective) {
        return switch (objective) {
            case IGP -> IGP;
            case TE -> TE;
            case DELAY -> DELAY;
        };
    }

    /** Returns the bounds among some needs, by their types, in Wayline's units. */
    static SortedMap<Integer, Long> bounds(Needs needs) {
        var bounds = new TreeMap<Integer, Long>();
        var constraints = needs.constraints();
        constraints.maxIgpCost().ifPresent(limit -> bounds.put(IGP, limit));
        constraints.maxTeCost().ifPresent(limit -> bounds.put(TE, limit));
        constraints.maxHops().ifPresent(limit -> bounds.put(HOPS, limit));
        needs.maxSids().ifPresent(limit -> bounds.put(SIDS, (long) limit));
        needs.maxDelayMicros().ifPresent(limit -> bounds.put(DELAY, limit));
        constraints.maxLossPpm().ifPresent(limit -> bounds.put(LOSS, limit));
        return bounds;
    }

    static Metric boundOf(int type, long limit) {
        return new Metric(type, true, false,
            BigDecimal.valueOf(limit).movePointLeft(type == LOSS ? PERCENT_TO_PPM_DIGITS : 0).floatValue());
    }

    /** Returns the shortest decimal that a float stands for: what an operator typed, without the float's error. */
    static BigDecimal decimal(float value) {
        return new BigDecimal(Float.toString(Math.min(value, Float.MAX_VALUE)));
    }

    Optional<Objective> objective() {
        return Stream.of(Objective.values()).filter(objective -> !bound && typeOf(objective) == type).findFirst();
    }

    /** Returns the bound in Wayline's units, if it is one that Wayline can keep. */
    OptionalLong limit() {
        long most = switch (type) {
            case IGP, TE, HOPS -> Link.MAX_METRIC;
            case SIDS, DELAY -> Integer.MAX_VALUE;
            case LOSS -> Link.TOTAL_LOSS_PPM;
            default -> 0;
        };
        if (!bound || most == 0 || Float.isNaN(value) || value < (type == HOPS || type == SIDS ? 1 : 0)) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(decimal(value).movePointRight(type == LOSS ? PERCENT_TO_PPM_DIGITS : 0)
            .min(BigDecimal.valueOf(most)).longValue());
    }

    PcepObject write() {
        return PcepObject.of(Kind.METRIC,
            Bytes.builder().u16(0).u8((bound ? BOUND : 0) | (computed ? COMPUTED : 0)).u8(type).f32(value));
    }
}
