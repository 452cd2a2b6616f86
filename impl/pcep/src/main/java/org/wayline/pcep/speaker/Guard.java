/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import org.wayline.api.InvalidInputException;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Setup;

/** Refuses, with an {@link InvalidInputException}, what a router did not agree to, or is known to abort on. */
record Guard(Capabilities capabilities, ColorProfile configured) {
    private static final int MAX_LABEL = (1 << 20) - 1;
    private static final int IMPLICIT_NULL = 3;
    private static final long MAX_COLOR = 0xffff_ffffL;

    ColorProfile profile() {
        if (configured != ColorProfile.AUTO) {
            return configured;
        }
        return capabilities.policyAssociation() ? ColorProfile.STANDARD : ColorProfile.CISCO;
    }

    static void require(boolean condition, String problem) {
        if (!condition) {
            throw new InvalidInputException(problem);
        }
    }

    void checkInitiates() {
        require(capabilities.initiates(), "the router did not announce that it takes PCE-initiated LSPs");
    }

    void checkAdopts() {
        checkInitiates();
        require(!isLikeFrr(), "the router looks like FRR, which is not safe with a PCInitiate that has no END-POINTS");
    }

    void checkOrder(Order order) {
        require(capabilities.setups().contains(order.setup()),
            "the router did not announce " + (order.setup() == Setup.SR ? "segment routing" : "RSVP-TE"));
        order.color().ifPresent(color -> InvalidInputException.checkRange("the colour", color, 0, MAX_COLOR));
        checkEnds(order.setup(), order.source(), order.destination());
        checkRoute(order.setup(), order.route(), order.destination());
    }

    void checkEnds(Setup setup, InetAddress source, InetAddress destination) {
        require(sameFamily(source, destination), "the headend " + source.getHostAddress() + " and the endpoint "
            + destination.getHostAddress() + " are of different address families");
        require(!(isLikeFrr() && setup == Setup.SR && destination instanceof Inet6Address),
            "the router looks like FRR, which aborts on a path to an IPv6 endpoint. If it is not, give it the "
                + "standard or the Juniper colour profile");
    }

    void checkRoute(Setup setup, List<Hop> route, InetAddress destination) {
        require(!route.isEmpty(), "a route cannot be empty");
        for (var hop : route) {
            if (setup == Setup.SR) {
                require(hop instanceof Hop.Label(int label) && label >= 0 && label <= MAX_LABEL
                    && label != IMPLICIT_NULL, "each segment must be an MPLS label that can be pushed");
            } else {
                require(hop instanceof Hop.Address address && sameFamily(address.address(), destination),
                    "each hop of an RSVP-TE route must be an address of the endpoint's family");
            }
        }
        int depth = capabilities.sidDepth().orElse(Integer.MAX_VALUE);
        require(setup != Setup.SR || route.size() <= depth,
            "the path has " + route.size() + " SIDs, and the router can push " + depth);
    }

    /** FRR does not name itself. Its Open offers segment routing alone, and no policy association. */
    private boolean isLikeFrr() {
        return capabilities.setups().equals(Set.of(Setup.SR)) && profile() == ColorProfile.CISCO;
    }

    private static boolean sameFamily(InetAddress one, InetAddress other) {
        return one instanceof Inet6Address == other instanceof Inet6Address;
    }
}
