/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The real distribution under kills, stalled switches, storms and long use. */
package org.wayline.tests.faults;
