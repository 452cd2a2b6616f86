/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Joins the PCEP driver to OpenDaylight: its configuration, its published state, and the choice of a back end. */
package org.wayline.pcep.yang;
