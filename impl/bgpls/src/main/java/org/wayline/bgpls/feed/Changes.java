/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.feed;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wayline.bgpls.igp.Advert;

/**
 * What one UPDATE message says. A route is known by the bytes of its NLRI, so one that cannot be read is still
 * withdrawn.
 *
 * @param announced the new and the changed routes
 * @param withdrawn the routes that are gone
 * @param faults what could not be read, in words
 * @param endOfRib whether the peer says that it has sent its whole table
 */
public record Changes(Map<ByteBuffer, Advert> announced, Set<ByteBuffer> withdrawn, List<String> faults,
        boolean endOfRib) {
    public Changes {
        announced = Map.copyOf(announced);
        withdrawn = Set.copyOf(withdrawn);
        faults = List.copyOf(faults);
    }
}
