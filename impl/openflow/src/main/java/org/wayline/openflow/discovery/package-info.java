/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Finds the switches, links and hosts, has them measured, and reports them as the network {@code openflow}. Threads and
 * clocks stay in {@code OpenFlowSource} and {@code Inbox}, and I/O behind {@code Sensors}; the rest replays in a test.
 * Times are in nanoseconds since the source started.
 */
package org.wayline.openflow.discovery;
