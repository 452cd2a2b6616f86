/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Pure functions from the fabric and from deployments to the entries that each switch is to hold. */
package org.wayline.openflow.forwarding.compile;
