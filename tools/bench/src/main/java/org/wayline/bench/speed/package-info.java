/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** How fast the engine answers, beside OpenDaylight's SAMCRA and JGraphT's Dijkstra. Each runs in its own JVM. */
package org.wayline.bench.speed;
