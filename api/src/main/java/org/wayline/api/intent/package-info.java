/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What names an intent, and the routes chosen for it, in one form for all kinds. */
package org.wayline.api.intent;
