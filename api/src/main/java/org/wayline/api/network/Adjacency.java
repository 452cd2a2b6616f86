/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.util.Optional;
import java.util.OptionalInt;
import org.wayline.api.InvalidInputException;

/**
 * How MPLS routers know one direction of a link.
 *
 * @param sid the label of its adjacency SID
 * @param localAddress the address of the interface that sends
 * @param remoteAddress the address of the interface that receives
 * @param lan the broadcast network that it crosses; the links from one node into one LAN share their bandwidth
 */
public record Adjacency(OptionalInt sid, Optional<InetAddress> localAddress, Optional<InetAddress> remoteAddress,
        Optional<String> lan) {
    public static final Adjacency UNKNOWN =
        new Adjacency(OptionalInt.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public Adjacency {
        sid.ifPresent(label ->
            InvalidInputException.checkRange("adjacency-sid", label, LabelRange.LEAST_LABEL, LabelRange.MAX_LABEL));
        requireNonNull(localAddress);
        requireNonNull(remoteAddress);
        lan.ifPresent(name -> InvalidInputException.checkRange("the length of a lan's name",
            InvalidInputException.checkName("lan", name).length(), 1, Node.LONGEST_ID));
    }

    /** Returns these values, with those that the other has in their place. */
    public Adjacency under(Adjacency other) {
        return new Adjacency(other.sid.isPresent() ? other.sid : sid, other.localAddress.or(() -> localAddress),
            other.remoteAddress.or(() -> remoteAddress), other.lan.or(() -> lan));
    }
}
