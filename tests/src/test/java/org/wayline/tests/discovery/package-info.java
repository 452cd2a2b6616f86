/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Discovery and measurement on real Open vSwitch. */
package org.wayline.tests.discovery;
