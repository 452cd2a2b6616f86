/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Decides when the tables of a network's peers are fit to be reported. It is told the time, and has no threads. */
package org.wayline.bgpls.feed;
