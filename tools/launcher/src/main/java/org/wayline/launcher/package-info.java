/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The Java half of {@code ./wayline}: installs, starts and stops the distribution, and sums up a test run. */
package org.wayline.launcher;
