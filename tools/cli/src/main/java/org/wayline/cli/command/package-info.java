/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What all commands share: the connection, the common options, and the exit statuses. */
package org.wayline.cli.command;
