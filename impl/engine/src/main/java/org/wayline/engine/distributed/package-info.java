/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The distributed algorithm of Lai's thesis (2022, chapter 4): {@link org.wayline.engine.distributed.SrNode} is the
 * state machine of one node, and {@link org.wayline.engine.distributed.Simulator} runs a network of them.
 */
package org.wayline.engine.distributed;
