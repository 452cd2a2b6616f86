/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Traffic between a lab's hosts, and what became of it. */
package org.wayline.lab.traffic;
