/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The commands for logins, which OpenDaylight's AAA keeps. */
package org.wayline.cli.user;
