/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Optional;
import org.wayline.api.result.Segment;

/**
 * An SR policy's part in planning.
 *
 * @param preferred the segment list to use whenever it meets the request; empty for none
 * @param demand the demand that the policy carries
 * @param plan the plan that chose the list
 */
public record Directive(List<Segment> preferred, Optional<String> demand, Optional<String> plan) {
    public static final Directive NONE = new Directive(List.of(), Optional.empty(), Optional.empty());

    public Directive {
        preferred = List.copyOf(preferred);
    }
}
