/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The benchmark of the network optimizer. */
package org.wayline.bench.optimize;
