/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.net.InetAddress;
import java.util.Optional;

/**
 * The two ends of a link, as one of them sees it.
 *
 * @param localAddress the address of this end
 * @param remoteAddress the address of the other
 * @param localId the number of this end's interface, or 0
 * @param remoteId that of the other, or 0
 */
public record Interfaces(Optional<InetAddress> localAddress, Optional<InetAddress> remoteAddress, long localId,
        long remoteId) {
    /** Returns whether the other can be the same link seen from its far end. What is unknown does not disagree. */
    boolean mirrors(Interfaces other) {
        return leadsTo(other) && other.leadsTo(this);
    }

    /** Returns what tells this link from its parallel ones, if anything does. */
    Optional<String> name() {
        return localAddress.map(InetAddress::getHostAddress)
            .or(() -> localId == 0 ? Optional.empty() : Optional.of(Long.toString(localId)))
            .or(() -> remoteAddress.map(InetAddress::getHostAddress));
    }

    private boolean leadsTo(Interfaces other) {
        boolean addressesAgree = remoteAddress.flatMap(mine -> other.localAddress
            .filter(theirs -> theirs.getClass() == mine.getClass()).map(mine::equals)).orElse(true);
        return addressesAgree && (remoteId == 0 || other.localId == 0 || remoteId == other.localId);
    }
}
