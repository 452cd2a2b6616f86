/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The switches, ports, links and hosts as discovery knows them: what discovery and forwarding share. */
package org.wayline.openflow.fabric;
