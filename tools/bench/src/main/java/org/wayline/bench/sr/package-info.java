/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The benchmarks of segment routing. */
package org.wayline.bench.sr;
