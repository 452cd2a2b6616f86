/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Answers that take many single searches: disjoint pairs, trade-offs and pre-emption. */
package org.wayline.engine.joint;
