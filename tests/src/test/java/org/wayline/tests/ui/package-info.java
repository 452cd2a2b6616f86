/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Tests of the web page in a real Chromium, as an operator uses it. */
package org.wayline.tests.ui;
