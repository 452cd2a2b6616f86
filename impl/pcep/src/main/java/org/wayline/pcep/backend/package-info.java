/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What the driver and its two back ends, the built-in speaker and ODL's PCEP plugin, say to each other. */
package org.wayline.pcep.backend;
