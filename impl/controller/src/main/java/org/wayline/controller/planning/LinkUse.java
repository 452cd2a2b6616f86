/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

/** How full a link is. A kept result holds these, and not the graph with its tables. */
public record LinkUse(String id, boolean up, long kbps, double utilization) {
}
