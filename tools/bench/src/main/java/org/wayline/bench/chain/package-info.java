/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Service chains in the setting of the CDSP paper. */
package org.wayline.bench.chain;
