/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The entry point of the command-line client. Each family of commands has a package below. */
package org.wayline.cli;
