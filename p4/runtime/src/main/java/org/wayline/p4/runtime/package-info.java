/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** A P4Runtime client for switches that run our pipeline. Start at {@link org.wayline.p4.runtime.Session}. */
package org.wayline.p4.runtime;
