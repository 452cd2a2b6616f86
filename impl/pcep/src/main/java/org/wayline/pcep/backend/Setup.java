/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

/** How a path is set up (RFC 8408). */
public enum Setup {
    RSVP_TE, SR
}
