/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The commands for OpenFlow switches. */
package org.wayline.cli.openflow;
