/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import java.util.Optional;

/** The default tables of a network's service chains: what each node does for a next function and a destination. */
public interface DefaultRoutes {
    DefaultRoutes NONE = (node, function, destination) -> Optional.empty();

    /**
     * Returns a node's entry. There is none at the end of a chain, or where nothing leads on.
     *
     * @param node the node that holds the packet
     * @param function the first function that the packet has yet to pass; empty once it has passed all
     * @param destination the last node of its chain
     */
    Optional<Next> next(String node, Optional<String> function, String destination);

    /** Where a packet goes. */
    sealed interface Next {
    }

    /** To a neighbour. */
    record OverLink(String link) implements Next {
    }

    /** To an instance at this node. */
    record ToInstance(String instance) implements Next {
    }
}
