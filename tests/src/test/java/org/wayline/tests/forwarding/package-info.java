/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What Wayline writes to Open vSwitch, judged by real packets. */
package org.wayline.tests.forwarding;
