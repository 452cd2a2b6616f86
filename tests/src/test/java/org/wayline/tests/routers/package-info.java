/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Wayline as the PCE of routers that others wrote: FRR's pathd, and OpenDaylight's pcc-mock. */
package org.wayline.tests.routers;
