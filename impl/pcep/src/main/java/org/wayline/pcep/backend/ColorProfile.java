/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

/** The ways in which routers expect the colour of an SR policy. */
public enum ColorProfile {
    /** The SR Policy association of RFC 9862 if the router announces it, and else Cisco's. */
    AUTO,
    /** The SR Policy association of RFC 9862. */
    STANDARD,
    /** Cisco's VENDOR-INFORMATION object, which FRR reads too. */
    CISCO,
    /** Juniper's association, with its own type and TLVs. */
    JUNIPER
}
