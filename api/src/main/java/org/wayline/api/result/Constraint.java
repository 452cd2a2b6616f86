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
    LOSS,
    /** The affinities, or the excluded nodes, links and shared-risk link groups. */
    EXCLUSIONS,
    /** The waypoints. */
    WAYPOINTS,
    /** The limit on the number of links. */
    HOPS,
    /** The bound on the sum of the IGP metrics. */
    IGP_COST,
    /** The bound on the sum of the TE metrics. */
    TE_COST,
    /** A node or a link that the path needs has no SID. */
    MISSING_SID,
    /** The path must stay apart from another. */
    DISJOINTNESS,
    /** The search was cut short before it found a path; one may exist. */
    EFFORT,
    /** A function of a chain has no instance that works. */
    FUNCTION,
    /** The instances of a function serve as many chains as they can. */
    INSTANCE_CAPACITY
}
