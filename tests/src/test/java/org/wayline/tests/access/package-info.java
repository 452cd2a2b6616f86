/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Logins, roles, HTTPS, listening addresses and secrets, as curl and the command line meet them. */
package org.wayline.tests.access;
