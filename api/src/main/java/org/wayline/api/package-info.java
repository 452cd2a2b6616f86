/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What every other package of the API shares: the error for bad input, and units as people read them. */
package org.wayline.api;
