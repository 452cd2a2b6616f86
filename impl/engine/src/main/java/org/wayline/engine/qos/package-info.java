/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** QoS multipath: several weighted paths for each traffic class, chosen by delay and loss. */
package org.wayline.engine.qos;
