/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Reads the agents' tables, and shows them under {@code wayline-agent:agents}. It never tells an agent anything. */
package org.wayline.p4.adapter.odl.agents;
