/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The commands that import, show, change and delete networks. */
package org.wayline.cli.network;
