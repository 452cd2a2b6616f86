/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.traffic;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What became of some packets. Times are those of {@link System#nanoTime}, which all hosts share. */
public record Report(List<Packet> packets) {
    public Report {
        packets = List.copyOf(packets);
    }

    public Report of(Flow flow) {
        return where(packet -> packet.flow().equals(flow));
    }

    public Report ofDscp(int dscp) {
        return where(packet -> packet.flow().dscp() == dscp);
    }

    public Report sentBetween(long fromNanos, long toNanos) {
        return where(packet -> packet.sentNanos() >= fromNanos && packet.sentNanos() < toNanos);
    }

    /** Leaves out each flow's beginning, as counted from its own first packet. */
    public Report after(Duration warmUp) {
        var first = packets.stream().collect(Collectors.toMap(Packet::flow, Packet::sentNanos, Math::min));
        return where(packet -> packet.sentNanos() - first.get(packet.flow()) >= warmUp.toNanos());
    }

    public long sent() {
        return packets.size();
    }

    public long received() {
        return arrived().count();
    }

    public long lost() {
        return sent() - received();
    }

    /** Returns the share that was lost, from 0 to 1. */
    public double loss() {
        return (double) lost() / sent();
    }

    /** Returns the copies that arrived beyond each packet's first. */
    public long duplicates() {
        return arrived().mapToLong(packet -> packet.copies() - 1).sum();
    }

    /** Returns the size of the frames that were sent. */
    public long sentBytes() {
        return packets.stream().mapToLong(packet -> packet.flow().frameBytes()).sum();
    }

    /** Returns the size of the frames that arrived. */
    public long receivedBytes() {
        return arrived().mapToLong(packet -> packet.flow().frameBytes()).sum();
    }

    /** Returns the mean one-way delay; infinite if nothing arrived. */
    public double meanDelayMs() {
        return delaysNanos().average().orElse(Double.POSITIVE_INFINITY) / 1e6;
    }

    /** Returns a percentile of the one-way delay, by nearest rank; infinite if nothing arrived. */
    public double delayMs(double percentile) {
        var delays = delaysNanos().sorted().toArray();
        return delays.length == 0 ? Double.POSITIVE_INFINITY
            : delays[Math.max(0, (int) Math.ceil(percentile / 100 * delays.length) - 1)] / 1e6;
    }

    /** Returns the longest time in which nothing arrived, between the first sending and the last. */
    public double longestGapMs() {
        var sending = packets.stream().mapToLong(Packet::sentNanos).summaryStatistics();
        var times = LongStream.concat(LongStream.of(sending.getMin(), sending.getMax()),
            arrived().mapToLong(Packet::receivedNanos)).sorted().toArray();
        return IntStream.range(1, times.length).mapToLong(i -> times[i] - times[i - 1]).max().orElseThrow() / 1e6;
    }

    /** Returns the packets of each source port apart. */
    public List<Report> bySourcePort() {
        return packets.stream().collect(Collectors.groupingBy(
            packet -> List.of(packet.flow(), packet.sequence() % packet.flow().sourcePorts())))
            .values().stream().map(Report::new).toList();
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d sent, %d lost, delay p50 %.2f ms, p95 %.2f ms, p99 %.2f ms, "
            + "longest gap %.1f ms", sent(), lost(), delayMs(50), delayMs(95), delayMs(99), longestGapMs());
    }

    private Report where(Predicate<Packet> wanted) {
        return new Report(packets.stream().filter(wanted).toList());
    }

    private LongStream delaysNanos() {
        return arrived().mapToLong(packet -> packet.receivedNanos() - packet.sentNanos());
    }

    private Stream<Packet> arrived() {
        return packets.stream().filter(packet -> packet.copies() > 0);
    }

    /** A packet that was sent, and how many copies of it arrived, the first of them when. */
    public record Packet(Flow flow, int sequence, long sentNanos, int copies, long receivedNanos) {
    }
}
