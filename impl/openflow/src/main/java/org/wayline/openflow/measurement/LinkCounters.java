/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * The load and loss of one direction of a link, from the counters of the ports at its ends.
 *
 * <p>The deficit, packets sent less packets received, grows by what the link loses. It also swings with the packets in
 * flight, and with the time between the two switches' readings. So each round reads both ports several times. A
 * sender's reading against a receiver's taken a flight time later gives a deficit that is too low, if anything; against
 * an earlier one, too high. Loss is believed only once the low figure exceeds an earlier round's high one.
 */
final class LinkCounters {
    /** With this many packets, a loss of 5% is known to within 1.5 points at three standard deviations. */
    private static final long ENOUGH_PACKETS = 2000;
    private static final long MEMORY = TimeUnit.SECONDS.toNanos(30);
    private static final int FEWEST_ROUNDS = 3;

    private final Odometer sender = new Odometer();
    private final Odometer receiver = new Odometer();
    private final List<Round> rounds = new ArrayList<>();

    /**
     * Takes a round's readings of both ports.
     *
     * @param probesLost whether probes were lost lately, which spares a new deficit a second round of proof
     * @return nothing after a reset, or if the readings are the first, or lie too close together
     */
    Optional<Interval> add(List<PortCounters> source, List<PortCounters> destination, long flightNanos,
            long speedKbps, boolean probesLost) {
        var sent = sender.advance(source, speedKbps);
        var received = receiver.advance(destination, speedKbps);
        if (sent.isEmpty() || received.isEmpty()) {
            rounds.clear();
            return Optional.empty();
        }
        var round = Round.of(sent.orElseThrow(), received.orElseThrow(), flightNanos);
        if (round.isEmpty()) {
            return Optional.empty();
        }
        var latest = round.orElseThrow();
        while (rounds.size() >= FEWEST_ROUNDS && latest.port.takenAt() - rounds.getFirst().port.takenAt() > MEMORY) {
            rounds.removeFirst();
        }
        var interval = rounds.isEmpty() ? Optional.<Interval>empty() : Optional.of(upTo(latest, probesLost));
        rounds.add(latest);
        return interval;
    }

    private Interval upTo(Round latest, boolean probesLost) {
        var previous = rounds.getLast();
        var base = rounds.reversed().stream().filter(round -> latest.offered() - round.offered() >= ENOUGH_PACKETS)
            .findFirst().orElse(rounds.getFirst());
        long proven = probesLost ? latest.least : Math.min(latest.least, previous.least);
        boolean loses = rounds.stream().anyMatch(round -> proven > round.most);
        long lost = (loses ? Math.max(0, latest.likely - base.likely) : 0)
            + latest.port.droppedPackets() - base.port.droppedPackets();
        long bytes = latest.port.sentBytes() - previous.port.sentBytes();
        return new Interval(Math.min(1, (double) lost / Math.max(1, latest.offered() - base.offered())),
            Math.round(bytes * 8e6 / Math.max(1, latest.port.takenAt() - previous.port.takenAt())),
            bytes / Math.max(1, latest.port.sentPackets() - previous.port.sentPackets()));
    }

    /** What a link did lately. */
    record Interval(double loss, long loadKbps, long meanFrameBytes) {
    }

    /** The sender's totals, and the deficit with its bounds. */
    private record Round(PortCounters port, long least, long likely, long most) {
        static Optional<Round> of(List<PortCounters> source, List<PortCounters> destination, long flightNanos) {
            long least = Long.MIN_VALUE;
            long most = Long.MAX_VALUE;
            long likely = 0;
            long leastSkew = Long.MAX_VALUE;
            for (var from : source) {
                for (var to : destination) {
                    long deficit = from.sentPackets() - to.receivedPackets();
                    if (to.askedAt() >= from.answeredAt() + flightNanos) {
                        least = Math.max(least, deficit);
                    }
                    if (from.askedAt() >= to.answeredAt()) {
                        most = Math.min(most, deficit);
                    }
                    long skew = Math.max(from.answeredAt(), to.answeredAt()) - Math.min(from.askedAt(), to.askedAt());
                    if (skew < leastSkew) {
                        leastSkew = skew;
                        likely = deficit;
                    }
                }
            }
            return least == Long.MIN_VALUE || most == Long.MAX_VALUE ? Optional.empty()
                : Optional.of(new Round(source.getFirst(), least, likely, most));
        }

        long offered() {
            return port.sentPackets() + port.droppedPackets();
        }
    }
}
