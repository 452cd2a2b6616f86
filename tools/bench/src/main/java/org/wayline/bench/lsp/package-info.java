/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** How much the LSP algorithms reject, and how long they take. */
package org.wayline.bench.lsp;
