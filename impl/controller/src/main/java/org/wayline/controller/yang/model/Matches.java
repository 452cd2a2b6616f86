/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpPrefix;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Prefix;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6Prefix;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Steering;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.steering.Match;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.steering.MatchBuilder;
import org.opendaylight.yangtools.binding.Grouping;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Prefix;

/** The container {@code match}. */
final class Matches {
    private Matches() {
    }

    /** Returns the match of an input or an entry. A compute has none, and an empty container counts as none. */
    static Optional<TrafficMatch> of(Grouping need) {
        if (!(need instanceof Steering steering) || steering.getMatch() == null) {
            return Optional.empty();
        }
        var match = steering.getMatch();
        if (Stream.of(match.getSourcePrefix(), match.getDestinationPrefix(), match.getDscp(), match.getProtocol(),
                match.getSourcePort(), match.getDestinationPort()).allMatch(Objects::isNull)) {
            return Optional.empty();
        }
        return Optional.of(new TrafficMatch(prefix(match.getSourcePrefix()), prefix(match.getDestinationPrefix()),
            Values.codePoints(match.getDscp()), Values.optionalInt(match.getProtocol()),
            Values.optionalInt(match.getSourcePort()), Values.optionalInt(match.getDestinationPort())));
    }

    static Match container(TrafficMatch match) {
        var container = new MatchBuilder().setSourcePrefix(match.source().map(Matches::leaf).orElse(null))
            .setDestinationPrefix(match.destination().map(Matches::leaf).orElse(null))
            .setDscp(Values.codePointLeaves(match.dscp()));
        match.protocol().ifPresent(value -> container.setProtocol(Uint8.valueOf(value)));
        match.sourcePort().ifPresent(value -> container.setSourcePort(Uint16.valueOf(value)));
        match.destinationPort().ifPresent(value -> container.setDestinationPort(Uint16.valueOf(value)));
        return container.build();
    }

    private static Optional<Prefix> prefix(IpPrefix leaf) {
        return Optional.ofNullable(leaf).map(IpPrefix::stringValue).map(Prefix::parse);
    }

    private static IpPrefix leaf(Prefix prefix) {
        var text = Values.address(prefix.address()) + "/" + prefix.length();
        return prefix.isIpv6() ? new IpPrefix(new Ipv6Prefix(text)) : new IpPrefix(new Ipv4Prefix(text));
    }
}
