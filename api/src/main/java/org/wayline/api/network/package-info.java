/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** A network as a directed multigraph, and the traffic offered to it. All values are immutable and validated. */
package org.wayline.api.network;
