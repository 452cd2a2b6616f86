/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import org.wayline.api.InvalidInputException;

/** Traffic offered from one node to another. */
public record Demand(String id, String source, String destination, long bandwidthKbps) {
    public Demand {
        InvalidInputException.checkName("a demand's id", id);
        InvalidInputException.checkName("a demand's source", source);
        InvalidInputException.checkName("a demand's destination", destination);
        InvalidInputException.checkRange("bandwidth-kbps", bandwidthKbps, 0, Link.MAX_KBPS);
    }
}
