/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The SR algorithms by name. */
package org.wayline.engine.sr.catalog;
