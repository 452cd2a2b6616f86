/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Reads and writes the switches' tables through OpenFlowPlugin's RPCs, which bypass its config datastore. */
package org.wayline.openflow.odl.program;
