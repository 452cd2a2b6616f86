/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Service chains on Open vSwitch, with real packets through functions in namespaces. */
package org.wayline.tests.chain;
