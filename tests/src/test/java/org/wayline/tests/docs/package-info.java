/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Runs the commands that the README and the manual show. */
package org.wayline.tests.docs;
