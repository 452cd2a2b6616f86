/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** One switch: what the operator says of it, and what it is known to hold. Times are monotonic nanoseconds. */
package org.wayline.p4.adapter.device;
