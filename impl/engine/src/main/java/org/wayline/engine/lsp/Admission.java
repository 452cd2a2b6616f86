/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wayline.api.result.LinkPath;

/**
 * A path for a new LSP, and the moves that make room for it.
 *
 * @param path the path of the new LSP, which fits once all moves are made
 * @param moved the new paths of placed LSPs by their names, in the order in which to move them
 */
public record Admission(LinkPath path, Map<String, LinkPath> moved) {
    public Admission {
        requireNonNull(path);
        moved = Collections.unmodifiableMap(new LinkedHashMap<>(moved));
    }
}
