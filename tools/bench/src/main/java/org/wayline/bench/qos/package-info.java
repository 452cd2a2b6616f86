/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The benchmark of QoS policies. */
package org.wayline.bench.qos;
