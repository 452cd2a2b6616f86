/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.result;

import static java.util.Objects.requireNonNull;

/** One instruction of a segment list. */
public sealed interface Segment {
    /** Follows all IGP-shortest paths to a node. */
    record ToNode(String node) implements Segment {
        public ToNode {
            requireNonNull(node);
        }
    }

    /** Crosses one link from the node reached so far: an adjacency segment. */
    record OverLink(String link) implements Segment {
        public OverLink {
            requireNonNull(link);
        }
    }
}
