/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The path algorithms. They are pure: no clock, no I/O, no unseeded randomness, and nothing from OpenDaylight. */
package org.wayline.engine;
