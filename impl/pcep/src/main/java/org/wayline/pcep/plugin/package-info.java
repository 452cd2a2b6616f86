/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The back end that drives OpenDaylight's own PCEP plugin through its YANG interface, with no compile dependency. */
package org.wayline.pcep.plugin;
