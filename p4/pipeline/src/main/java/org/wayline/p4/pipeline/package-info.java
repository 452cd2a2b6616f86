/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The compiled SRv6 program, and what its tables, counters and probes hold, as values. */
package org.wayline.p4.pipeline;
