/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The {@code p4} suite: the pipeline on BMv2, and the adapter in the real controller. */
package org.wayline.tests.p4;
