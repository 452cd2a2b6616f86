/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The part of OpenFlow 1.3 that Wayline uses: flows, groups and meters as values, and the switches that hold them. */
package org.wayline.openflow.forwarding.table;
