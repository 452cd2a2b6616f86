/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** How much faster a failure's loads are repaired than recomputed. */
package org.wayline.bench.failures;
