/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Demands, plans and simulations, computed beside a network's writer on a copy of its books. */
package org.wayline.controller.planning;
