/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The agent's configuration file. */
package org.wayline.p4.agent.config;
