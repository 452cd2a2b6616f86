/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Limits the size and rate of requests, and checks JSON bodies against Wayline's models. OpenDaylight refuses a bad
 * value too, but without naming its field, and in the input of an RPC as an internal error.
 */
package org.wayline.restconf;
