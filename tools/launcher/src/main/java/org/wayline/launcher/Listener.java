/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

/** The ports that a controller listens on. The distribution's configuration files read each from its variable. */
enum Listener {
    RESTCONF("RESTCONF", 8181, "WAYLINE_PORT"),
    NETTY("OpenDaylight's second RESTCONF server", 8182, "WAYLINE_NETTY_PORT"),
    OPENFLOW("OpenFlow", 6653, "WAYLINE_OPENFLOW_PORT"),
    PCEP("PCEP", 4189, "WAYLINE_PCEP_PORT"),
    CLUSTER("the datastore's cluster", 2550, "WAYLINE_CLUSTER_PORT");

    final String purpose;
    final int defaultPort;
    final String variable;

    Listener(String purpose, int defaultPort, String variable) {
        this.purpose = purpose;
        this.defaultPort = defaultPort;
        this.variable = variable;
    }

    /** This listener's port, shifted as far as RESTCONF's is. */
    int port(int restconfPort) {
        return defaultPort + restconfPort - RESTCONF.defaultPort;
    }
}
