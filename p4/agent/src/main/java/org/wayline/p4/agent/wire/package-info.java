/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The datagrams between agents: their encoding, authentication and protection from replay. */
package org.wayline.p4.agent.wire;
