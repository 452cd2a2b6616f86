/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Wayline through the tools of OpenDaylight and Karaf: OpenAPI, RFC 8345 and the console. */
package org.wayline.tests.ecosystem;
