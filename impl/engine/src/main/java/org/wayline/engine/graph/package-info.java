/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The core that all problems share: a network compiled to arrays, its cached tables, and shortest paths. */
package org.wayline.engine.graph;
