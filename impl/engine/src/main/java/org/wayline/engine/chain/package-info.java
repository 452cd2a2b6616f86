/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Service chains: walks through one instance of each function, in order. */
package org.wayline.engine.chain;
