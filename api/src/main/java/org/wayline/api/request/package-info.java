/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What traffic needs. A request is checked on its own here, and against a network by the algorithm. */
package org.wayline.api.request;
