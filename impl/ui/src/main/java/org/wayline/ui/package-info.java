/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Serves the web page, whose files lie under {@code web/} in this bundle. The page itself speaks only RESTCONF. */
package org.wayline.ui;
