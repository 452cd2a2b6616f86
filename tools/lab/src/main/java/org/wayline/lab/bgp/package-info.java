/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** BGP-LS speakers on loopback: GoBGP, and a small one for what GoBGP cannot say. Bytes are strings of hex digits. */
package org.wayline.lab.bgp;
