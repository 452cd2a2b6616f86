/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The commands {@code backup} and {@code restore}. */
package org.wayline.cli.backup;
