/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;

/**
 * What a lab is made of. The switch at index {@code i} is {@code openflow:(i+1)}; ports and hosts count from 1, in
 * the order in which they were added.
 */
public record Plan(List<String> switches, List<Trunk> trunks, List<Access> hosts) {
    public static final int MAX_SWITCHES = 128;
    public static final int MAX_HOSTS = 250;

    public Plan {
        switches = List.copyOf(switches);
        trunks = List.copyOf(trunks);
        hosts = List.copyOf(hosts);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns a k-ary fat-tree (Al-Fares et al., 2008). A rate or delay of 0 means none. */
    public static Plan fatTree(int arity, int hostsPerEdge, long rateKbps, long delayUs) {
        if (arity < 2 || arity > 8 || arity % 2 != 0) {
            throw new InvalidInputException("a fat-tree needs a k of 2, 4, 6 or 8, not " + arity);
        }
        int half = arity / 2;
        var plan = builder();
        List.of("edge", "agg").forEach(tier -> IntStream.rangeClosed(1, arity * half)
            .forEach(number -> plan.node(tier + number)));
        for (int index = 0; index < arity * half; index++) {
            int pod = index / half;
            for (int up = 1; up <= half; up++) {
                plan.link("edge" + (index + 1), "agg" + (pod * half + up), rateKbps, delayUs);
                plan.link("agg" + (index + 1), "core" + (index % half * half + up), rateKbps, delayUs);
            }
        }
        for (int host = 0; host < arity * half * hostsPerEdge; host++) {
            plan.host("edge" + (host / hostsPerEdge + 1));
        }
        return plan.build();
    }

    /** Returns the ports of a switch. */
    public List<End> ports(int number) {
        return Stream.concat(trunks.stream().flatMap(trunk -> Stream.of(trunk.left(), trunk.right())),
            hosts.stream().map(Access::port)).filter(end -> end.number() == number).toList();
    }

    /** A port of the switch with the given number. */
    public record End(int number, int port) {
        public String switchId() {
            return "openflow:" + number;
        }

        /** Returns the controller's name for the port, and for the link that leaves by it. */
        public String id() {
            return switchId() + ":" + port;
        }

        /** Returns the network device that the switch has for this port. */
        public String device() {
            return device('s');
        }

        String device(char role) {
            return role + Integer.toString(number) + "p" + port;
        }
    }

    /**
     * A link between switches, alike in both directions. A rate or delay of 0 means none.
     *
     * @param shapedAtPort whether the queue lies before the sender's counters, which are then blind to its drops
     */
    public record Trunk(End left, End right, long rateKbps, long delayUs, boolean shapedAtPort) {
    }

    /** A host and the port that it hangs on. */
    public record Access(int number, End port) {
    }

    /** Collects switches, links and hosts. A switch comes into being when it is first named. */
    public static final class Builder {
        private final List<String> switches = new ArrayList<>();
        private final Map<String, Integer> lastPort = new HashMap<>();
        private final List<Trunk> trunks = new ArrayList<>();
        private final List<Access> hosts = new ArrayList<>();

        public Builder node(String name) {
            if (!switches.contains(name)) {
                requireRoom(switches.size(), MAX_SWITCHES, "switches");
                switches.add(name);
            }
            return this;
        }

        public Builder link(String left, String right, long rateKbps, long delayUs) {
            trunks.add(new Trunk(nextPort(left), nextPort(right), rateKbps, delayUs, false));
            return this;
        }

        /** Adds a link that is shaped as Mininet does it, so that port counters do not see its congestion. */
        public Builder linkShapedAtPort(String left, String right, long rateKbps, long delayUs) {
            trunks.add(new Trunk(nextPort(left), nextPort(right), rateKbps, delayUs, true));
            return this;
        }

        public Builder host(String node) {
            requireRoom(hosts.size(), MAX_HOSTS, "hosts");
            hosts.add(new Access(hosts.size() + 1, nextPort(node)));
            return this;
        }

        public Plan build() {
            return new Plan(switches, trunks, hosts);
        }

        private End nextPort(String name) {
            node(name);
            return new End(switches.indexOf(name) + 1, lastPort.merge(name, 1, Integer::sum));
        }

        private static void requireRoom(int count, int most, String things) {
            if (count >= most) {
                throw new InvalidInputException("a lab holds at most " + most + " " + things);
            }
        }
    }
}
