/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

/** An ingress and an egress, as indexes of one graph. */
record Pair(int source, int target) {
    static Pair of(LspQuery query) {
        return new Pair(query.source(), query.target());
    }
}
