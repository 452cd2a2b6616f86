/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The centralised waypoint algorithm of Lai's thesis, and the bandwidth-only weights that it is compared with. */
package org.wayline.engine.sr.waypoints;
