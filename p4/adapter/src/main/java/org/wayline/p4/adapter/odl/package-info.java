/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The registered switches and their state, in the datastore. */
package org.wayline.p4.adapter.odl;
