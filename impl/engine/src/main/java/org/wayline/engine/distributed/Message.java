/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.wayline.api.InvalidInputException;

/** What neighbours tell each other. Any message may be lost or overtaken. */
public sealed interface Message {
    /** Asks for a {@link Reply}. The time is on the sender's clock, and means nothing to the receiver. */
    record Probe(long sentMicros) implements Message {
    }

    /** Returns the time of a {@link Probe}. */
    record Reply(long sentMicros) implements Message {
    }

    /**
     * A table, or a part of one. It replaces all that the sender said about a range of keys, so a plan is withdrawn
     * by leaving it out, and each part is of use without the others.
     *
     * @param round grows with each table that the sender advertises
     * @param from the first key of the range
     * @param until the first key beyond the range, or an empty string if it has no end
     */
    record Advertisement(long round, String from, String until, List<Plan> plans) implements Message {
        public Advertisement {
            plans = List.copyOf(plans);
            if (!until.isEmpty() && from.compareTo(until) > 0) {
                throw new InvalidInputException("An advertisement's range ends before it starts.");
            }
        }

        /** Makes a whole table. */
        public Advertisement(long round, List<Plan> plans) {
            this(round, "", "", plans);
        }

        /** Splits this into parts whose plans' sizes add up to the budget at most, or that hold a single plan. */
        public List<Advertisement> split(ToIntFunction<Plan> size, int budget) {
            var parts = new ArrayList<Advertisement>();
            var part = new ArrayList<Plan>();
            String start = from;
            int used = 0;
            for (Plan plan : plans.stream().sorted(Comparator.comparing(Plan::key)).toList()) {
                int more = size.applyAsInt(plan);
                if (!part.isEmpty() && used + more > budget) {
                    parts.add(new Advertisement(round, start, plan.key(), part));
                    start = plan.key();
                    part.clear();
                    used = 0;
                }
                part.add(plan);
                used += more;
            }
            parts.add(new Advertisement(round, start, until, part));
            return parts;
        }
    }
}
