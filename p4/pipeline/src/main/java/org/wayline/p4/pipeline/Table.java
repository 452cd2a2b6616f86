/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** What can be written to a switch. An entry relies only on the tables before its own. */
public enum Table {
    /** The replication engine's sessions. They are no table in P4, but are read and written like one. */
    CLONE_SESSIONS,
    IDENTITY,
    TRUNKS,
    LOCAL_SIDS,
    ROUTES,
    GATEWAYS,
    POLICIES,
    /** The agent's policies, for traffic that none of the controller's matches. */
    AGENT_POLICIES;

    /** Returns the tables that the controller owns: all but the agent's. */
    public static Set<Table> ofController() {
        return EnumSet.complementOf(EnumSet.of(AGENT_POLICIES));
    }

    /** Returns its alias in the P4Info. */
    public String alias() {
        return name().toLowerCase(Locale.ROOT);
    }
}
