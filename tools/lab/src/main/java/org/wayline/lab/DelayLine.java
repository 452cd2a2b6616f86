/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/** Delays both directions of a link, by VDE's wirefilter between two taps. Not every kernel has netem. */
final class DelayLine {
    private final Site site;
    private final Plan.Trunk trunk;
    private final String socket;

    DelayLine(Site site, Plan.Trunk trunk) {
        this.site = site;
        this.trunk = trunk;
        socket = trunk.left().device('t') + ".sock";
    }

    /** Sets the delay, and first makes the line if the link has none. */
    void set(long delayUs) {
        var millis = BigDecimal.valueOf(delayUs, 3).toPlainString();
        if (Files.exists(site.file(socket))) {
            Programs.feed("delay " + millis + "\nlogout\n", "socat", "-t", 10, "-", "UNIX:" + site.file(socket));
            return;
        }
        site.startDaemon(Site.in(site.namespace(), "wirefilter", "--vde-plug",
            plug(trunk.left()) + ":" + plug(trunk.right()), "--delay", millis, "--mgmt", site.file(socket)));
        site.awaitSocket(socket);
    }

    /** Makes a tap whose output leaves by a wire end. A file names it, as wirefilter cuts its argument at a colon. */
    private Path plug(Plan.End end) {
        var tap = end.device('t');
        Programs.feed("tuntap add " + tap + " mode tap\nlink set " + tap + " mtu 2000 up\n",
            "ip", "-n", site.namespace(), "-batch", "-");
        Programs.feed("table netdev " + tap + " {\nchain leave {\ntype filter hook ingress device " + tap
            + " priority 0;\nfwd to " + end.device('w') + "\n}\n}\n", Site.in(site.namespace(), "nft", "-f", "-"));
        site.write(tap, "tap://" + tap + "\n");
        return site.file(tap);
    }
}
