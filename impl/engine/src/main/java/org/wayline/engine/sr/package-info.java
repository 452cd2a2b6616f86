/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Segment routing: lists of node and adjacency segments within a delay bound and a SID limit. */
package org.wayline.engine.sr;
