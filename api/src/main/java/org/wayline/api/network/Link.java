/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import java.util.Set;
import org.wayline.api.InvalidInputException;

/**
 * One direction of a link. Make one with {@link #builder}.
 *
 * @param id its name, unique in the network
 * @param source the node that sends
 * @param destination the node that receives
 * @param up whether it carries traffic
 * @param igpMetric its weight in shortest-path routing, at least 1
 * @param teMetric its traffic-engineering weight
 * @param capacityKbps its bandwidth
 * @param delayMicros its one-way delay
 * @param lossPpm how many packets in a million it loses
 * @param affinity its administrative groups, one bit each
 * @param srlgs the shared-risk link groups that it is in
 * @param adjacency its SID and its addresses
 * @param reservablePercent how much of its capacity may be booked; over 100 oversubscribes it
 * @param grade its price, availability and reliability
 */
public record Link(String id, String source, String destination, boolean up, long igpMetric, long teMetric,
        long capacityKbps, long delayMicros, long lossPpm, long affinity, Set<Long> srlgs, Adjacency adjacency,
        int reservablePercent, Grade grade) {
    /** The largest metric or delay. Sums over any path stay far from overflow. */
    public static final long MAX_METRIC = 0xFFFF_FFFFL;
    /** The largest bandwidth: one petabit per second. */
    public static final long MAX_KBPS = 1_000_000_000_000L;
    /** The loss of a link that delivers nothing. */
    public static final long TOTAL_LOSS_PPM = 1_000_000;
    /** All 32 administrative groups; also the largest number of a shared-risk link group. */
    public static final long MAX_AFFINITY = 0xFFFF_FFFFL;
    public static final int ALL_PERCENT = 100;
    public static final int MAX_RESERVABLE_PERCENT = 1000;

    public Link {
        InvalidInputException.checkName("a link's id", id);
        InvalidInputException.checkName("a link's source", source);
        InvalidInputException.checkName("a link's destination", destination);
        InvalidInputException.checkRange("igp-metric", igpMetric, 1, MAX_METRIC);
        InvalidInputException.checkRange("te-metric", teMetric, 0, MAX_METRIC);
        InvalidInputException.checkRange("capacity-kbps", capacityKbps, 0, MAX_KBPS);
        InvalidInputException.checkRange("delay-us", delayMicros, 0, MAX_METRIC);
        InvalidInputException.checkRange("loss-ppm", lossPpm, 0, TOTAL_LOSS_PPM);
        InvalidInputException.checkRange("affinity", affinity, 0, MAX_AFFINITY);
        srlgs = Set.copyOf(srlgs);
        srlgs.forEach(srlg -> InvalidInputException.checkRange("srlg", srlg, 0, MAX_AFFINITY));
        requireNonNull(adjacency);
        InvalidInputException.checkRange("reservable-percent", reservablePercent, 0, MAX_RESERVABLE_PERCENT);
        requireNonNull(grade);
    }

    public Link(String id, String source, String destination, boolean up, long igpMetric, long teMetric,
            long capacityKbps, long delayMicros, long lossPpm) {
        this(id, source, destination, up, igpMetric, teMetric, capacityKbps, delayMicros, lossPpm, 0, Set.of(),
            Adjacency.UNKNOWN, ALL_PERCENT, Grade.USUAL);
    }

    /** Returns the bandwidth that may be booked on it. */
    public long reservableKbps() {
        return capacityKbps * reservablePercent / ALL_PERCENT;
    }

    /** Starts a link that is up, with metric 1, and no capacity, delay or loss. */
    public static Builder builder(String id, String source, String destination) {
        return new Builder(id, source, destination);
    }

    public Builder toBuilder() {
        return builder(id, source, destination).up(up).igpMetric(igpMetric).teMetric(teMetric)
            .capacityKbps(capacityKbps).delayMicros(delayMicros).lossPpm(lossPpm).affinity(affinity).srlgs(srlgs)
            .adjacency(adjacency).reservablePercent(reservablePercent).grade(grade);
    }

    /** Collects the values of a link. The TE metric equals the IGP metric unless it is set. */
    public static final class Builder {
        private final String id;
        private final String source;
        private final String destination;
        private boolean up = true;
        private long igpMetric = 1;
        private OptionalLong teMetric = OptionalLong.empty();
        private long capacityKbps;
        private long delayMicros;
        private long lossPpm;
        private long affinity;
        private Set<Long> srlgs = Set.of();
        private Adjacency adjacency = Adjacency.UNKNOWN;
        private int reservablePercent = ALL_PERCENT;
        private Grade grade = Grade.USUAL;

        private Builder(String id, String source, String destination) {
            this.id = id;
            this.source = source;
            this.destination = destination;
        }

        public Builder up(boolean value) {
            up = value;
            return this;
        }

        public Builder igpMetric(long value) {
            igpMetric = value;
            return this;
        }

        public Builder teMetric(long value) {
            teMetric = OptionalLong.of(value);
            return this;
        }

        public Builder capacityKbps(long value) {
            capacityKbps = value;
            return this;
        }

        public Builder delayMicros(long value) {
            delayMicros = value;
            return this;
        }

        public Builder lossPpm(long value) {
            lossPpm = value;
            return this;
        }

        public Builder affinity(long value) {
            affinity = value;
            return this;
        }

        public Builder srlgs(Set<Long> value) {
            srlgs = Set.copyOf(value);
            return this;
        }

        public Builder adjacency(Adjacency value) {
            adjacency = value;
            return this;
        }

        public Builder reservablePercent(int value) {
            reservablePercent = value;
            return this;
        }

        public Builder grade(Grade value) {
            grade = value;
            return this;
        }

        public Link build() {
            return new Link(id, source, destination, up, igpMetric, teMetric.orElse(igpMetric), capacityKbps,
                delayMicros, lossPpm, affinity, srlgs, adjacency, reservablePercent, grade);
        }
    }
}
