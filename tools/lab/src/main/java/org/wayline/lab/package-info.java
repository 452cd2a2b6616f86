/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** A network of userspace Open vSwitch bridges and hosts, in namespaces of its own. */
package org.wayline.lab;
