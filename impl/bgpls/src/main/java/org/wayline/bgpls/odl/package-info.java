/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The edge: sessions through OpenDaylight's BGP plugin, and the peers' entries in the datastore. */
package org.wayline.bgpls.odl;
