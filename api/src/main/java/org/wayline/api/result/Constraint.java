/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.result;

/** What can stand in the way of a path. */
public enum Constraint {
    /** No working links join the two ends. */
    CONNECTIVITY,
    /** The delay bound, in microseconds. */
    DELAY,
    /** The limit on the number of segments. */
    SIDS,
    /** The bandwidth asked for, in kbit/s. */
    BANDWIDTH,
    /** The loss bound, in packets per million. */
    LOSS
}
