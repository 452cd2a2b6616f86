/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

/** What two paths must not share. A link and its way back fail together, and count as one. */
public enum Disjointness {
    /** No link. */
    LINK,
    /** No link, and no node but one that is an end of both. */
    NODE,
    /** No link, and no shared-risk link group. */
    SRLG
}
