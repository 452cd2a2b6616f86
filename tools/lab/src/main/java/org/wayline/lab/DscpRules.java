/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nftables rules that count packets by code point. They go by offsets, for nftables does not know MPLS. */
final class DscpRules {
    private static final int MAX_LABELS = 4;
    private static final int ETHERNET_BITS = 112;
    private static final int LABEL_BITS = 32;

    private DscpRules() {
    }

    static Stream<String> counting(int dscp) {
        return IntStream.rangeClosed(0, MAX_LABELS).boxed().flatMap(labels -> Stream.of(
                header(labels, "0x0800") + " & 0xf0fc == " + (0x4000 | dscp << 2),
                header(labels, "0x86dd") + " & 0xffc0 == " + (0x6000 | dscp << 6)))
            .map(match -> match + " counter comment \"" + dscp + "\"");
    }

    /** Adds up a code point's counters in the listing of a chain. */
    static long sum(int dscp, String listing) {
        return Pattern.compile("packets (\\d+) bytes \\d+ comment \"" + dscp + "\"").matcher(listing).results()
            .mapToLong(counter -> Long.parseLong(counter.group(1))).reduce(Long::sum)
            .orElseThrow(() -> new IllegalStateException("DSCP " + dscp + " is not being counted"));
    }

    /** Matches a stack of so many labels, and names the first 16 bits below it. */
    private static String header(int labels, String plainType) {
        var match = new StringBuilder("@ll,96,16 ").append(labels == 0 ? plainType : "0x8847");
        for (int label = 1; label <= labels; label++) {
            match.append(" @ll,").append(ETHERNET_BITS + label * LABEL_BITS - 16).append(",8 & 1 == ")
                .append(label == labels ? 1 : 0);
        }
        return match + " @ll," + (ETHERNET_BITS + labels * LABEL_BITS) + ",16";
    }
}
