/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

/**
 * A plan through one neighbour, with the state of its damping.
 *
 * @param suppressed whether it is kept out of the table, the advertisements and the headend's choice
 */
public record Offer(Plan plan, int penalty, boolean suppressed) {
}
