/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import org.wayline.api.network.Node;

/** One direction of a link that a file lists. */
record Arc(String id, Node source, Node destination, LinkDraft draft, boolean wayBack) {
}
