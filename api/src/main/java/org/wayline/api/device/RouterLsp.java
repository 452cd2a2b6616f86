/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Segment;

/**
 * An LSP or an SR policy that a router set up by itself. Its bandwidth counts on its path. If the router has delegated
 * it, the controller keeps it on the best path, and hands the driver a deployment of kind {@code ROUTER_LSP}.
 *
 * @param name unique in the network, and of at most 255 characters
 * @param request what the router wants of it
 * @param path where it runs; empty if it has no path, or the path cannot be traced in the network
 * @param delegated whether the controller may move it
 * @param state the router's word on it
 * @param reason the same in words
 */
public record RouterLsp(String name, PathRequest request, List<Segment> path, boolean delegated, IntentState state,
        String reason) {
    public static final int LONGEST_NAME = 255;

    public RouterLsp {
        InvalidInputException.checkName("the name of a router's LSP", name);
        InvalidInputException.checkRange("the length of that name", name.length(), 1, LONGEST_NAME);
        requireNonNull(request);
        path = List.copyOf(path);
        requireNonNull(state);
        requireNonNull(reason);
    }

    public IntentId id() {
        return new IntentId(IntentKind.ROUTER_LSP, name);
    }
}
