/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What the controller serves over HTTP beside RESTCONF, without a browser. */
package org.wayline.tests.web;
