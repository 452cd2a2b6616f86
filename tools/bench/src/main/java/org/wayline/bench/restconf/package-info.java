/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** How fast the real distribution answers over RESTCONF, with few intents and with many. */
package org.wayline.bench.restconf;
