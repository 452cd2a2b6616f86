/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.result;

import static java.util.Objects.requireNonNull;

import org.wayline.api.InvalidInputException;

/** A path and its share of a class's flows. The weights of one class add up to {@link #TOTAL_WEIGHT}. */
public record WeightedPath(LinkPath path, int weight) {
    public static final int TOTAL_WEIGHT = 100;

    public WeightedPath {
        requireNonNull(path);
        InvalidInputException.checkRange("weight", weight, 1, TOTAL_WEIGHT);
    }
}
