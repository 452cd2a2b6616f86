/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.router;

import java.util.List;
import org.wayline.api.InvalidInputException;

/**
 * A router to be built.
 *
 * @param node its name
 * @param address the loopback address from which the controller sees it connect
 * @param routerId its IPv4 router id, which it names as the source of its paths
 * @param routerIdV6 its IPv6 router id
 * @param sidDepth the SID depth that it announces
 * @param labels the labels for which it has a next hop; a policy that begins with another stays GOING-UP
 */
public record RouterPlan(String node, String address, String routerId, String routerIdV6, int sidDepth,
        List<Integer> labels) {
    private static final int MAX_SID_DEPTH = 32;

    public RouterPlan {
        if (!address.matches("127(\\.\\d{1,3}){3}")) {
            throw new InvalidInputException("a lab's router connects from a loopback address, not from " + address);
        }
        InvalidInputException.checkRange("the SID depth of FRR", sidDepth, 1, MAX_SID_DEPTH);
        labels = List.copyOf(labels);
    }
}
