/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Finds links and hosts, and measures. It has no threads and no clock. */
package org.wayline.p4.adapter.sense;
