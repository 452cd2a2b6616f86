/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.wayline.api.request.LspRequest;

/** An LSP that has its bandwidth booked on the given links. */
public record PlacedLsp(String name, LspRequest request, List<String> links) {
    public PlacedLsp {
        requireNonNull(name);
        requireNonNull(request);
        links = List.copyOf(links);
    }
}
