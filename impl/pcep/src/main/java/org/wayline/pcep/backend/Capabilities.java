/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What a router announced when its session opened.
 *
 * @param stateful whether it reports its LSPs
 * @param updates whether it takes updates of delegated LSPs
 * @param initiates whether it takes LSPs that a PCE initiates
 * @param setups the ways in which it can set paths up
 * @param sidDepth how many SIDs it can push, if it set a limit
 * @param sidDepthSource where that was read, in words: the encoding of RFC 8664, or of its draft
 * @param policyAssociation whether it announced the SR Policy association of RFC 9862
 * @param keepaliveSeconds its keepalive period
 * @param deadSeconds its dead timer
 */
public record Capabilities(boolean stateful, boolean updates, boolean initiates, Set<Setup> setups,
        OptionalInt sidDepth, Optional<String> sidDepthSource, boolean policyAssociation, int keepaliveSeconds,
        int deadSeconds) {
    public Capabilities {
        setups = Set.copyOf(setups);
    }
}
