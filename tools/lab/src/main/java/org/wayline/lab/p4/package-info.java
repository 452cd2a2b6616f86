/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** A lab of BMv2 switches with hosts, and its place in the controller. */
package org.wayline.lab.p4;
