/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.util.List;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/** The lab's own Open vSwitch daemons, which run in its namespace and keep their files in its run directory. */
final class OpenVswitch {
    private static final String RELAY = "controller.sock";

    private final Site site;

    OpenVswitch(Site site) {
        this.site = site;
    }

    void start() {
        run("ovsdb-tool", "create", site.file("conf.db"));
        site.startDaemon(daemon("ovsdb-server", site.file("conf.db"), "--remote=punix:" + site.file("db.sock")));
        site.awaitSocket("db.sock");
        vsctl("--no-wait", "--retry", "init", "--", "set", "Open_vSwitch", ".", "other_config:n-handler-threads=1",
            "other_config:n-revalidator-threads=1", "other_config:stats-update-interval=60000");
        // A switch without a controller would log each attempt to connect.
        site.startDaemon(Programs.words(daemon("ovs-vswitchd", "--pidfile", "--disable-system"), "-vrconn:file:err"));
    }

    /** Relays the switches' sessions to a loopback port. A Unix socket needs no way out of the namespace. */
    void relayTo(int port) {
        site.startDaemon(Programs.words("socat", "UNIX-LISTEN:" + site.file(RELAY) + ",fork,backlog=256",
            "TCP4:127.0.0.1:" + port + ",nodelay"));
        site.awaitSocket(RELAY);
    }

    /**
     * Makes select groups hash all of the 5-tuple, on every bridge. The userspace datapath would leave out UDP ports,
     * and so put all UDP between two hosts on one path.
     */
    void hashUdpPorts(String anyBridge) {
        run("ovs-appctl", "dpif/set-dp-features", anyBridge, "max_hash_alg", 0);
    }

    String controllerTarget(boolean reachable) {
        return "unix:" + site.file(reachable ? RELAY : "nowhere.sock");
    }

    String vsctl(Object... args) {
        return run("ovs-vsctl", "--timeout=60", Programs.words(args));
    }

    String run(Object... command) {
        return Programs.run(command(command));
    }

    List<String> command(Object... command) {
        var home = site.file("");
        return Site.in(site.namespace(), "env", "OVS_RUNDIR=" + home, "OVS_LOGDIR=" + home, "OVS_DBDIR=" + home,
            "OVS_SYSCONFDIR=" + home, Programs.words(command));
    }

    private List<String> daemon(Object... command) {
        return command(Programs.words(command), "--log-file", "-vconsole:err", "-vsyslog:off", "-vfile:warn");
    }
}
