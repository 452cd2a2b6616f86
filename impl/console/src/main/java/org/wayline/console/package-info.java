/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Commands for Karaf's console that list what the operational datastore holds. Karaf fills their annotated fields. */
package org.wayline.console;
