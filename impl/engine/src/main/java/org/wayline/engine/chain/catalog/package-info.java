/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The algorithms for service chains, by name. */
package org.wayline.engine.chain.catalog;
