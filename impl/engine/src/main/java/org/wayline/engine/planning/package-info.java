/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The whole network at once: the loads that demands put on links, and what changes them. */
package org.wayline.engine.planning;
