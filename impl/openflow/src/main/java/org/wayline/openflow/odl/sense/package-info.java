/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Discovery's edge to OpenFlowPlugin and the datastore. */
package org.wayline.openflow.odl.sense;
