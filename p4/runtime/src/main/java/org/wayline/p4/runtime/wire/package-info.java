/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Table entries as P4Runtime's messages carry them. */
package org.wayline.p4.runtime.wire;
