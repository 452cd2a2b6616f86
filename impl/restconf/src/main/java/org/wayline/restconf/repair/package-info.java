/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Mends what races in the start of OpenDaylight Titanium SR1 leave undone, and RESTCONF needs. */
package org.wayline.restconf.repair;
