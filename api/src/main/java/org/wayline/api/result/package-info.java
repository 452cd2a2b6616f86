/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What a computation answers: a path, or the reason that there is none. */
package org.wayline.api.result;
