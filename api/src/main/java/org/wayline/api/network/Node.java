/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalInt;
import org.wayline.api.InvalidInputException;

/**
 * A router or a switch.
 *
 * @param id its name, unique in the network
 * @param location where it stands, if known
 * @param maxSids the longest segment list that it can push, if known
 * @param router its router ids and its SID
 */
public record Node(String id, Optional<Coordinates> location, OptionalInt maxSids, Router router) {
    /** The largest SID depth that PCEP and BGP-LS can express. */
    public static final int MAX_SIDS = 255;
    public static final int LONGEST_ID = 255;

    public Node {
        InvalidInputException.checkName("a node's id", id);
        InvalidInputException.checkRange("the length of a node's id", id.length(), 1, LONGEST_ID);
        requireNonNull(location);
        maxSids.ifPresent(limit -> InvalidInputException.checkRange("max-sids", limit, 1, MAX_SIDS));
        requireNonNull(router);
    }

    public Node(String id, Optional<Coordinates> location, OptionalInt maxSids) {
        this(id, location, maxSids, Router.UNKNOWN);
    }

    /** Returns a node of which only the name is known. */
    public static Node of(String id) {
        return new Node(id, Optional.empty(), OptionalInt.empty());
    }

    public Node withLocation(Coordinates value) {
        return new Node(id, Optional.of(value), maxSids, router);
    }

    public Node withMaxSids(int value) {
        return new Node(id, location, OptionalInt.of(value), router);
    }

    public Node withRouter(Router value) {
        return new Node(id, location, maxSids, value);
    }
}
