/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.Peer;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;

/** A peer's entry, checked and with its defaults. */
record PeerSettings(InetSocketAddress remote, Optional<InetAddress> localAddress, String network, long peerAs,
        long localAs, Optional<String> routerId, Optional<String> password, int holdSeconds, Duration settling,
        long maxRoutes) {
    private static final long MAX_AS = 0xFFFF_FFFFL;
    private static final int LONGEST_KEY_BYTES = 80;

    PeerSettings {
        InvalidInputException.checkName("network", network);
        InvalidInputException.checkRange("port", remote.getPort(), 1, 0xFFFF);
        InvalidInputException.checkRange("peer-as", peerAs, 1, MAX_AS);
        InvalidInputException.checkRange("local-as", localAs, 1, MAX_AS);
        password.ifPresent(key -> InvalidInputException.checkRange("the length of the password in bytes",
            key.getBytes(UTF_8).length, 1, LONGEST_KEY_BYTES));
        if (remote.getAddress().isAnyLocalAddress() || remote.getAddress().isMulticastAddress()) {
            throw new InvalidInputException("address must be that of one router");
        }
        if (localAddress.filter(local -> local.getClass() != remote.getAddress().getClass()).isPresent()) {
            throw new InvalidInputException("local-address and address must both be IPv4, or both IPv6");
        }
    }

    static PeerSettings of(Peer entry) {
        long peerAs = number(entry.getPeerAs(), 0);
        return new PeerSettings(new InetSocketAddress(address(entry.getAddress()),
                entry.getPort() == null ? 179 : entry.getPort().getValue().toJava()),
            Optional.ofNullable(entry.getLocalAddress()).map(PeerSettings::address),
            network(entry), peerAs, number(entry.getLocalAs(), peerAs),
            Optional.ofNullable(entry.getRouterId()).map(id -> id.getValue()),
            Optional.ofNullable(entry.getPassword()), (int) number(entry.getHoldTimeS(), 90),
            Duration.ofSeconds(number(entry.getSettleTimeS(), 5)), number(entry.getMaxRoutes(), 500_000));
    }

    static String network(Peer entry) {
        return entry.getNetwork() == null ? "" : entry.getNetwork().getValue();
    }

    /** Leaves out the password. */
    @Override
    public String toString() {
        return remote.getAddress().getHostAddress() + " port " + remote.getPort();
    }

    private static InetAddress address(IpAddressNoZone address) {
        return Prefix.parseAddress(address.stringValue());
    }

    private static long number(Number value, long absent) {
        return value == null ? absent : value.longValue();
    }
}
