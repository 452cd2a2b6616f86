/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What an agent and a controller share: the agent's tables, and the exchange over TCP that carries them. */
package org.wayline.p4.status;
