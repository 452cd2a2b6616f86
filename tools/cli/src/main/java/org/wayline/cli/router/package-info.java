/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The commands for MPLS routers: PCEP sessions and BGP-LS peers. */
package org.wayline.cli.router;
