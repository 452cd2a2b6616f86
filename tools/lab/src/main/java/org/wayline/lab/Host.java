/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.time.Duration;
import java.util.List;
import org.wayline.lab.system.Job;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/** A host: a network namespace with one interface, {@code eth0}. Among routers it has a subnet of its own. */
public final class Host {
    private final Site site;
    private final Plan.Access access;
    private final boolean routed;

    Host(Site site, Plan.Access access, boolean routed) {
        this.routed = routed;
        this.site = site;
        this.access = access;
    }

    public String name() {
        return "h" + access.number();
    }

    public String ipv4() {
        return "10.0.0." + access.number();
    }

    public String ipv6() {
        return routed ? stem() + 2 : stem() + access.number();
    }

    /** Returns the prefix of its IPv6 address. */
    public String subnet() {
        return stem() + "/64";
    }

    /** Returns the address that it routes through, if it is among routers. */
    public String gateway() {
        return stem() + 1;
    }

    public String mac() {
        return "02:00:00:00:00:%02x".formatted(access.number());
    }

    /** Returns the switch port that it hangs on. */
    public Plan.End port() {
        return access.port();
    }

    /** Runs a command to its end, for two minutes at most. */
    public Job.Result run(Object... command) {
        try (var job = start(command)) {
            return job.input(new byte[0]).await(Duration.ofMinutes(2));
        }
    }

    /** Starts a command in the background. It ends with the lab at the latest. */
    public Job start(Object... command) {
        return new Job(command(command));
    }

    /** Returns the words that, run as root, run a command on this host. */
    public List<String> command(Object... command) {
        return site.enrolled(Site.in(namespace(), command));
    }

    /** Tells whether one ping to an address in the lab is answered within a second. */
    public boolean reaches(String address) {
        return run("ping", "-n", "-c", 1, "-W", 1, address).exit() == 0;
    }

    /** Sends an Ethernet frame exactly as given. */
    public void sendFrame(byte[] frame) {
        try (var job = start("socat", "-u", "STDIN", "INTERFACE:eth0")) {
            job.input(frame).await(Duration.ofSeconds(30)).orFail();
        }
    }

    @Override
    public String toString() {
        return name();
    }

    String namespace() {
        return site.namespace(name());
    }

    /** Makes the host known, by an ARP request and a neighbour solicitation for an address that no host has. */
    void announce() {
        run("sh", "-c", "ip neigh flush to 10.0.0.254; ip neigh flush to fd00::254;"
            + " ping -nqc1 -W0.01 10.0.0.254; ping -nqc1 -W0.01 -I " + ipv6() + " fd00::254;"
            + " ip neigh del 10.0.0.254 dev eth0; ip neigh del fd00::254 dev eth0");
    }

    void configure() {
        // The userspace datapath passes on a checksum that was left to the hardware as it is: wrong.
        Programs.feed(String.join("\n", "link set lo up", "link set eth0 address " + mac() + " addrgenmode none",
            "address add " + ipv4() + "/24 dev eth0", "address add " + ipv6() + "/64 dev eth0 nodad",
            "address add fe80::" + access.number() + "/64 dev eth0 nodad", "link set eth0 up",
            routed ? "route add ::/0 via " + gateway() + "\n" : ""),
            Site.in(namespace(), "sh", "-c", "ethtool -K eth0 tx off && ip -batch -"));
    }

    private String stem() {
        return routed ? "fd00:" + access.number() + "::" : "fd00::";
    }
}
