/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The commands for P4 switches. */
package org.wayline.cli.p4;
