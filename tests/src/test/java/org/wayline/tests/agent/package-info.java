/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The {@code agent} suite: real agent processes, with and without a controller. */
package org.wayline.tests.agent;
