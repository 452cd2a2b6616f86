/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.bgp;

import static org.wayline.lab.bgp.Octets.number;
import static org.wayline.lab.bgp.Octets.tlv;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The TLVs that are the same in IS-IS and OSPF (RFC 9552, 8571, 8814, 9085 and 9294). */
public final class Tlvs {
    /** The bit of a measured value that says it has passed a threshold. */
    public static final long ANOMALOUS = 0x8000_0000L;
    public static final String OVERLOADED = tlv(1024, "80");

    private Tlvs() {
    }

    public static String name(String name) {
        return tlv(1026, Octets.text(name));
    }

    public static String routerId(String address) {
        return tlv(address.contains(":") ? 1029 : 1028, Octets.address(address));
    }

    /** Takes the first label and the size of each range. */
    public static String srgb(int... ranges) {
        return tlv(1034, "8000", IntStream.range(0, ranges.length / 2)
            .mapToObj(i -> number(3, ranges[2 * i + 1]) + tlv(1161, number(3, ranges[2 * i])))
            .collect(Collectors.joining()));
    }

    public static String sidDepth(int depth) {
        return tlv(266, "01", number(1, depth));
    }

    public static String prefixSid(int flags, int algorithm, int index) {
        return tlv(1158, number(1, flags), number(1, algorithm), "0000", number(4, index));
    }

    public static String linkIds(long local, long remote) {
        return tlv(258, number(4, local), number(4, remote));
    }

    public static String affinity(long groups) {
        return tlv(1088, number(4, groups));
    }

    public static String bandwidth(long kbps) {
        return tlv(1089, bytesPerSecond(kbps));
    }

    public static String reservable(long kbps) {
        return tlv(1090, bytesPerSecond(kbps));
    }

    public static String teMetric(long metric) {
        return tlv(1092, number(4, metric));
    }

    public static String srlgs(long... groups) {
        return tlv(1096, LongStream.of(groups).mapToObj(group -> number(4, group)).toArray(String[]::new));
    }

    public static String delay(long micros) {
        return tlv(1114, number(4, micros));
    }

    public static String delayRange(long leastMicros, long mostMicros) {
        return tlv(1115, number(4, leastMicros), number(4, mostMicros));
    }

    public static String jitter(long micros) {
        return tlv(1116, number(4, micros));
    }

    /** Takes the loss in units of 0.000003%. */
    public static String loss(long units) {
        return tlv(1117, number(4, units));
    }

    /** Wraps TLVs for the applications in the first byte of the standard mask. */
    public static String forApplications(int mask, String... tlvs) {
        return tlv(1122, "04000000", number(1, mask), "000000", String.join("", tlvs));
    }

    private static String bytesPerSecond(long kbps) {
        return number(4, Float.floatToIntBits(kbps * 1000 / (float) Byte.SIZE));
    }
}
