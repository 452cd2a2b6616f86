/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Backups: the file, and the checks that it passes before it is restored. */
package org.wayline.controller.yang.backup;
