/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What can fail in a network, and the loads once the IGP has converged around it. */
package org.wayline.engine.planning.failure;
