/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Prefix;

/**
 * Makes the entries of {@link Table#POLICIES} and {@link Table#AGENT_POLICIES}. A match takes one entry for each of
 * its code points. The keys do not depend on the segments, so a new path is one modification of each entry.
 */
public final class Policies {
    private static final int ABOVE_ALL_MATCHES = 1 << 21;
    /** Hop-by-hop options, routing, fragment and destination options (RFC 8200, section 4). */
    private static final List<Integer> EXTENSION_HEADERS = List.of(0, 43, 44, 60);

    private Policies() {
    }

    /** Steers traffic along a segment list. Of the entries that match a packet, the highest priority wins. */
    public static List<Entry> steer(Table table, TrafficMatch match, int priority, Mode mode, SegmentList segments) {
        var parameters = parameters(mode, segments);
        return keys(table, match, priority).stream().map(key -> new Entry(key, action(mode), parameters)).toList();
    }

    private static Map<String, BigInteger> parameters(Mode mode, SegmentList segments) {
        var sids = segments.sids();
        if (sids.size() > mode.maxSids()) {
            throw new InvalidInputException("the path needs " + sids.size() + " SIDs, and a P4 switch can "
                + action(mode) + " " + mode.maxSids());
        }
        // The SRH lists the last segment first. Where it is inserted, that is the packet's own destination.
        int lowest = mode == Mode.INSERT ? 1 : 0;
        var parameters = new HashMap<String, BigInteger>();
        for (int i = 0; i < mode.maxSids(); i++) {
            parameters.put("sid" + (lowest + i), i < sids.size() ? Bits.of(sids.reversed().get(i)) : BigInteger.ZERO);
        }
        parameters.put("port", BigInteger.valueOf(segments.port()));
        parameters.put("first", Bits.of(sids.getFirst()));
        parameters.put("last_entry", BigInteger.valueOf(lowest + sids.size() - 1L));
        if (mode == Mode.ENCAPSULATE) {
            parameters.put("source", Bits.of(segments.headend().end()));
        }
        return parameters;
    }

    /**
     * Drops the traffic of a key. The table has no action for that, so it is steered to the headend's own End SID, to
     * which the headend has no route.
     */
    public static Entry drop(Locator headend, Key key) {
        return new Entry(key, action(Mode.ENCAPSULATE),
            parameters(Mode.ENCAPSULATE, new SegmentList(headend, 0, List.of(headend.end()))));
    }

    /** Drops what a switch's hosts send to an address. */
    public static Entry shield(Locator headend, InetAddress address) {
        return drop(headend,
            new Key(Table.POLICIES, Map.of("destination", Match.of(Prefix.of(address))), ABOVE_ALL_MATCHES));
    }

    /** Leaves traffic to the routes, whatever entries of lower priority say. */
    public static List<Entry> bypass(Table table, TrafficMatch match, int priority) {
        return keys(table, match, priority).stream().map(key -> new Entry(key, "bypass", Map.of())).toList();
    }

    /**
     * Returns a priority below 2^21 under which the narrower match wins: the longer destination, then the longer
     * source, then the one with a destination port, a source port, a protocol, or code points.
     */
    public static int priorityOf(TrafficMatch match) {
        int lengths = match.destination().map(Prefix::length).orElse(0) << Byte.SIZE
            | match.source().map(Prefix::length).orElse(0);
        return 1 + (lengths << 4 | (match.destinationPort().isPresent() ? 8 : 0)
            | (match.sourcePort().isPresent() ? 4 : 0) | (match.protocol().isPresent() ? 2 : 0)
            | (match.dscp().isEmpty() ? 0 : 1));
    }

    /** Returns the keys of a match's entries, under which their traffic is counted. */
    public static List<Key> keys(Table table, TrafficMatch match, int priority) {
        if (table != Table.POLICIES && table != Table.AGENT_POLICIES) {
            throw new IllegalArgumentException(table.alias() + " holds no policies");
        }
        InvalidInputException.checkRange("priority", priority, 1, Integer.MAX_VALUE);
        var fields = new HashMap<String, Match>();
        match.destination().ifPresent(prefix -> fields.put("destination", Match.of(prefix)));
        match.source().ifPresent(prefix -> fields.put("source", Match.of(prefix)));
        match.protocol().ifPresent(value -> fields.put("protocol", Match.exact(value, Byte.SIZE)));
        match.sourcePort().ifPresent(value -> fields.put("source_port", Match.exact(value, Short.SIZE)));
        match.destinationPort().ifPresent(value -> fields.put("destination_port", Match.exact(value, Short.SIZE)));
        if (match.dscp().isEmpty()) {
            return List.of(new Key(table, fields, priority));
        }
        var keys = new ArrayList<Key>();
        for (int dscp : new TreeSet<>(match.dscp())) {
            fields.put("dscp", Match.exact(dscp, 6));
            keys.add(new Key(table, fields, priority));
        }
        return List.copyOf(keys);
    }

    /** Returns the keys of packets that may belong to a key, but hide their protocol behind an extension header. */
    public static List<Key> hiddenFrom(Key key) {
        if (!key.fields().containsKey("protocol")) {
            return List.of();
        }
        return EXTENSION_HEADERS.stream().map(header -> {
            var fields = new HashMap<>(key.fields());
            fields.keySet().removeAll(List.of("source_port", "destination_port"));
            fields.put("protocol", Match.exact(header, Byte.SIZE));
            return new Key(key.table(), fields, key.priority());
        }).toList();
    }

    private static String action(Mode mode) {
        return mode.name().toLowerCase(Locale.ROOT);
    }
}
