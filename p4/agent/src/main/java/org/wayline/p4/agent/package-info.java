/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The agent: it gives the distributed algorithm a clock, a socket and a switch. See {@code docs/agent.md}. */
package org.wayline.p4.agent;
