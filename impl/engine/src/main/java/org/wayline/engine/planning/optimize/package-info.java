/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Lowers the worst link utilization with few segment lists. */
package org.wayline.engine.planning.optimize;
