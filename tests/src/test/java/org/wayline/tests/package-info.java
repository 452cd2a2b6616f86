/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** System tests, which drive the real distribution as an operator would, with their harness and the design's rules. */
package org.wayline.tests;
