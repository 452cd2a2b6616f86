/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Turns probe times and port counters into delay, jitter, load and loss. Nothing here reads a clock or does I/O: times
 * are given, in nanoseconds since the source started.
 */
package org.wayline.openflow.measurement;
