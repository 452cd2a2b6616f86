/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.result;

import static java.util.Objects.requireNonNull;

/** Two disjoint paths, for a first and a second request. An explicit path is a list of adjacency segments. */
public record PathPair(SrPath first, SrPath second) {
    public PathPair {
        requireNonNull(first);
        requireNonNull(second);
    }
}
