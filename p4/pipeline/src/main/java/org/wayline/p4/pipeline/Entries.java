/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Collection;
import java.util.Map;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;

/** Makes the entries that forward packets. Those that steer them come from {@link Policies}. */
public final class Entries {
    private static final int PORT_BITS = 9;
    private static final int CPU_SESSION = 1;

    private Entries() {
    }

    /** Copies the neighbour solicitations that a gateway answers to the controller. */
    public static Entry cloneSession() {
        return cloneSession(CPU_SESSION, Pipeline.CPU_PORT);
    }

    /** Copies the packets of a session to a port. */
    public static Entry cloneSession(int session, int port) {
        return entry(Table.CLONE_SESSIONS, Map.of("session", Match.exact(session, Integer.SIZE)), "clone",
            Map.of("port", BigInteger.valueOf(port)));
    }

    /** Makes the switch reflect probes under a number, taken as unsigned: {@link Probe#peer()}. */
    public static Entry identity(int switchId) {
        return entry(Table.IDENTITY, Map.of("stage", Match.exact(0, Byte.SIZE)), "reflect",
            Map.of("switch_id", unsigned(switchId)));
    }

    /** Says that a port leads to another switch. Only packets from such ports may address a SID. */
    public static Entry trunk(int port) {
        return entry(Table.TRUNKS, Map.of("port", portMatch(port)), "trunk", Map.of());
    }

    /** Answers neighbour solicitations for an address on a port. */
    public static Entry gateway(int port, InetAddress address) {
        return entry(Table.GATEWAYS, Map.of("port", portMatch(port), "address", Match.of(Prefix.of(address))),
            "advertise", Map.of());
    }

    /**
     * Spreads the flows to a prefix over ports, of which the lowest {@link Pipeline#MAX_ECMP_PORTS} are used. The
     * salt should differ from switch to switch, as {@link Locator#switchId()} does.
     */
    public static Entry route(Prefix destination, Collection<Integer> ports, int salt) {
        return toSwitches(destination, ports, salt, BigInteger.ZERO);
    }

    /** Is a {@link #route} to another switch's SIDs, which hosts may not use. */
    public static Entry locatorRoute(Locator locator, Collection<Integer> ports, int salt) {
        return toSwitches(locator.prefix(), ports, salt, BigInteger.ONE);
    }

    /** Delivers to a host, whose MAC address is given as a number. */
    public static Entry host(InetAddress address, int port, long mac) {
        InvalidInputException.checkRange("a MAC address", mac, 0, (1L << 48) - 1);
        return routed(Prefix.of(address), "to_host", Map.of("port", portNumber(port), "mac", BigInteger.valueOf(mac)));
    }

    /** Hands packets to the controller: those for a local subnet's hosts that are not known yet. */
    public static Entry toController(Prefix destination) {
        return routed(destination, "to_controller", Map.of());
    }

    /** Executes the switch's End SID. */
    public static Entry end(Locator locator) {
        return localSid(locator.end(), "end", Map.of());
    }

    /** Executes the End.X SID of one of the switch's ports. */
    public static Entry endX(Locator locator, int port) {
        return localSid(locator.endX(port), "end_x", Map.of("port", portNumber(port)));
    }

    private static Entry toSwitches(Prefix destination, Collection<Integer> ports, int salt, BigInteger locator) {
        var used = ports.stream().distinct().sorted().limit(Pipeline.MAX_ECMP_PORTS).toList();
        if (used.isEmpty()) {
            throw new InvalidInputException("the route to " + destination + " has no port");
        }
        var packed = BigInteger.ZERO;
        for (int port : used.reversed()) {
            packed = packed.shiftLeft(Short.SIZE).or(portNumber(port));
        }
        return routed(destination, "to_switches", Map.of("ports", packed, "count", BigInteger.valueOf(used.size()),
            "salt", unsigned(salt), "locator", locator));
    }

    private static Entry routed(Prefix destination, String action, Map<String, BigInteger> parameters) {
        return entry(Table.ROUTES, Map.of("destination", Match.of(destination)), action, parameters);
    }

    private static Entry localSid(InetAddress sid, String action, Map<String, BigInteger> parameters) {
        return entry(Table.LOCAL_SIDS, Map.of("sid", Match.of(Prefix.of(sid))), action, parameters);
    }

    private static Entry entry(Table table, Map<String, Match> fields, String action,
            Map<String, BigInteger> parameters) {
        return new Entry(new Key(table, fields, 0), action, parameters);
    }

    private static Match portMatch(int port) {
        return Match.exact(Pipeline.checkPort(port), PORT_BITS);
    }

    private static BigInteger portNumber(int port) {
        return BigInteger.valueOf(Pipeline.checkPort(port));
    }

    private static BigInteger unsigned(int value) {
        return BigInteger.valueOf(Integer.toUnsignedLong(value));
    }
}
