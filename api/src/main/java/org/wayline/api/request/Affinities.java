/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;

/**
 * Which links a path may take, by the 32 bits of their administrative groups (RFC 3209, section 4.7.4).
 *
 * @param includeAny a link must have one of these bits, unless there are none
 * @param includeAll it must have all of these
 * @param excludeAny it must have none of these
 */
public record Affinities(long includeAny, long includeAll, long excludeAny) {
    public static final Affinities NONE = new Affinities(0, 0, 0);

    public Affinities {
        InvalidInputException.checkRange("include-any", includeAny, 0, Link.MAX_AFFINITY);
        InvalidInputException.checkRange("include-all", includeAll, 0, Link.MAX_AFFINITY);
        InvalidInputException.checkRange("exclude-any", excludeAny, 0, Link.MAX_AFFINITY);
    }

    public boolean admit(long affinity) {
        return (includeAny == 0 || (affinity & includeAny) != 0) && (affinity & includeAll) == includeAll
            && (affinity & excludeAny) == 0;
    }
}
