/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Reads UPDATE messages with the plugin's link-state parser, a piece at a time, so that a fault stays small. */
package org.wayline.bgpls.odl.decode;
