/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Label-switched paths: one explicit path with bandwidth free, and moving others to make room for it. */
package org.wayline.engine.lsp;
