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
    public DisjointGroup {
        InvalidInputException.checkName("disjoint-group", name);
        requireNonNull(disjointness);
    }
}
