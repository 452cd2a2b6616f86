/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Tests of the lab itself. */
package org.wayline.tests.lab;
