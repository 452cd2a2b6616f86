/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The source and driver of P4 networks: the threads and P4Runtime sessions around the logic in the subpackages. */
package org.wayline.p4.adapter;
