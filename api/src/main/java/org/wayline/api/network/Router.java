/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.wayline.api.InvalidInputException;

/**
 * How MPLS routers know a node.
 *
 * @param routerId its IPv4 router id
 * @param routerIdV6 its IPv6 router id
 * @param sidIndex its node SID, as an index into the SRGB of whichever node reads the label
 * @param srgb the ranges of its segment routing global block, in order; empty stands for {@link #USUAL_SRGB}
 */
public record Router(Optional<InetAddress> routerId, Optional<InetAddress> routerIdV6, OptionalInt sidIndex,
        List<LabelRange> srgb) {
    public static final Router UNKNOWN = new Router(Optional.empty(), Optional.empty(), OptionalInt.empty(), List.of());
    /** The block that most routers use unless they are told otherwise. */
    public static final List<LabelRange> USUAL_SRGB = List.of(new LabelRange(16_000, 23_999));

    public Router {
        routerId.filter(Inet6Address.class::isInstance).ifPresent(address -> {
            throw new InvalidInputException("router-id '" + address.getHostAddress() + "' is not an IPv4 address");
        });
        routerIdV6.filter(Inet4Address.class::isInstance).ifPresent(address -> {
            throw new InvalidInputException("router-id-v6 '" + address.getHostAddress() + "' is not an IPv6 address");
        });
        sidIndex.ifPresent(index -> InvalidInputException.checkRange("sid-index", index, 0, LabelRange.MAX_LABEL));
        srgb = List.copyOf(srgb);
    }

    /** Returns the label by which this node knows a SID index, if its SRGB is large enough. */
    public OptionalInt label(int index) {
        int rest = index;
        for (var range : ranges()) {
            if (rest < range.size()) {
                return OptionalInt.of(range.first() + rest);
            }
            rest -= range.size();
        }
        return OptionalInt.empty();
    }

    /** Returns the SID index that a label stands for at this node, if it lies in its SRGB. */
    public OptionalInt index(int label) {
        int before = 0;
        for (var range : ranges()) {
            if (label >= range.first() && label <= range.last()) {
                return OptionalInt.of(before + label - range.first());
            }
            before += range.size();
        }
        return OptionalInt.empty();
    }

    /** Returns these values, with those that the other has in their place. */
    public Router under(Router other) {
        return new Router(other.routerId.or(() -> routerId), other.routerIdV6.or(() -> routerIdV6),
            other.sidIndex.isPresent() ? other.sidIndex : sidIndex, other.srgb.isEmpty() ? srgb : other.srgb);
    }

    private List<LabelRange> ranges() {
        return srgb.isEmpty() ? USUAL_SRGB : srgb;
    }
}
