/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The {@code bgp-ls} suite: networks that BGP speakers announce to the real distribution. */
package org.wayline.tests.linkstate;
