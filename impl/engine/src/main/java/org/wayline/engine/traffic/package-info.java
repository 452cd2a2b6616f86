/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** A model of the traffic on a live network: what each link is offered, and what that costs the classes. */
package org.wayline.engine.traffic;
