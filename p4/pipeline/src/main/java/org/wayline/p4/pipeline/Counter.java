/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.util.Locale;

/** The indexed counters. The entries of the policies and of the local SIDs have a counter each, too. */
public enum Counter {
    /** What came in, by port. */
    RECEIVED,
    /** What went out, by port. */
    SENT,
    /** The packets dropped, by {@link DropReason#index()}. */
    DROPS;

    /** Returns its alias in the P4Info. */
    public String alias() {
        return name().toLowerCase(Locale.ROOT);
    }
}
