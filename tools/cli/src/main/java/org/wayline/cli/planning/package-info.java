/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Commands for the whole network at once: its demands, plans, simulated failures, and the jobs that compute them. */
package org.wayline.cli.planning;
