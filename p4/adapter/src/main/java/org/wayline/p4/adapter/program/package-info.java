/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Turns a network and its intents into table entries. It has no threads and no clock. */
package org.wayline.p4.adapter.program;
