/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Shows each network of the operational datastore as an RFC 8345 topology too. */
package org.wayline.topology;
