/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What IS-IS and OSPF advertise, and the network that follows from it. No clock, I/O or OpenDaylight. */
package org.wayline.bgpls.igp;
