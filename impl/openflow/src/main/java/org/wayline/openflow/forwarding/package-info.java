/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Keeps the switches' tables as the fabric and the intents need them. It knows nothing of OpenDaylight. */
package org.wayline.openflow.forwarding;
