/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import static java.util.Objects.requireNonNull;

import org.wayline.api.InvalidInputException;

/** Two paths of one network that name the same group are computed jointly, and kept apart. */
public record DisjointGroup(String name, Disjointness disjointness) {
    private static final int LONGEST_NAME = 255;

    public DisjointGroup {
        InvalidInputException.checkRange("the length of disjoint-group",
            InvalidInputException.checkName("disjoint-group", name).length(), 1, LONGEST_NAME);
        requireNonNull(disjointness);
    }
}
