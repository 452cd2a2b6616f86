/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.traffic;

import org.wayline.api.InvalidInputException;
import org.wayline.lab.Host;
import org.wayline.lab.system.Programs;

/**
 * A stream of UDP packets from one host to another.
 *
 * @param rateKbps the rate of whole Ethernet frames, as a shaper counts it
 * @param packetBytes the size of an IP packet
 * @param sourcePorts over how many source ports the packets go, in turn
 * @param seed chooses those ports, and the gaps of a Poisson stream
 */
public record Flow(Host from, Host to, int dscp, long rateKbps, int packetBytes, int sourcePorts, boolean ipv6,
        boolean poisson, long seed) {
    private static final int ETHERNET_BYTES = 14;

    public Flow {
        if (dscp < 0 || dscp > 63 || rateKbps < 1 || packetBytes < 80 || packetBytes > 1500 || sourcePorts < 1
                || sourcePorts > 2000) {
            throw new InvalidInputException("a flow needs a DSCP from 0 to 63, a rate, packets of 80 to 1500 bytes "
                + "and 1 to 2000 source ports");
        }
    }

    /** Returns an even IPv4 stream of 500 packets a second, each of 236 bytes, from one port: 1 Mbit/s. */
    public static Flow of(Host from, Host to, int dscp) {
        return new Flow(from, to, dscp, 1000, 236, 1, false, false, dscp);
    }

    public Flow withRate(long kbps, int bytes) {
        return new Flow(from, to, dscp, kbps, bytes, sourcePorts, ipv6, poisson, seed);
    }

    public Flow withSourcePorts(int count) {
        return new Flow(from, to, dscp, rateKbps, packetBytes, count, ipv6, poisson, seed);
    }

    public Flow overIpv6() {
        return new Flow(from, to, dscp, rateKbps, packetBytes, sourcePorts, true, poisson, seed);
    }

    public int frameBytes() {
        return packetBytes + ETHERNET_BYTES;
    }

    /** Describes the flow to an {@link UdpAgent}. */
    String argument(int id, int port) {
        return String.join(",", Programs.words(id, ipv6 ? to.ipv6() : to.ipv4(), port, dscp,
            frameBytes() * 8_000_000L / rateKbps, packetBytes - (ipv6 ? 48 : 28), sourcePorts, poisson, seed));
    }
}
