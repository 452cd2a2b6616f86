/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The suite {@code cluster}: three controllers, each in a network namespace of its own. It runs only when named. */
package org.wayline.tests.cluster;
