/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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

    /** Makes lines with their planned delays. Doing so for all at once saves most of the processes. */
    static void makeAll(Site site, List<Plan.Trunk> trunks) {
        makeTaps(site, trunks);
        trunks.forEach(trunk -> new DelayLine(site, trunk).start(trunk.delayUs()));
        trunks.forEach(trunk -> site.awaitSocket(new DelayLine(site, trunk).socket));
    }

    /** Sets the delay, and first makes the line if the link has none. */
    void set(long delayUs) {
        if (Files.exists(site.file(socket))) {
            Programs.feed("delay " + millis(delayUs) + "\nlogout\n", "socat", "-t", 10, "-",
                "UNIX:" + site.file(socket));
        } else {
            makeTaps(site, List.of(trunk));
            start(delayUs);
            site.awaitSocket(socket);
        }
    }

    private void start(long delayUs) {
        site.startDaemon(Site.in(site.namespace(), "wirefilter", "--vde-plug",
            plug(trunk.left()) + ":" + plug(trunk.right()), "--delay", millis(delayUs), "--mgmt", site.file(socket)));
    }

    /** Returns a file that names a tap, since wirefilter would cut the tap's URL at its colon. */
    private Path plug(Plan.End end) {
        var tap = end.device('t');
        site.write(tap, "tap://" + tap + "\n");
        return site.file(tap);
    }

    /** Makes a tap for each wire end, whose output leaves by that end. */
    private static void makeTaps(Site site, List<Plan.Trunk> trunks) {
        var devices = new StringBuilder();
        var rules = new StringBuilder();
        trunks.stream().flatMap(trunk -> Stream.of(trunk.left(), trunk.right())).forEach(end -> {
            var tap = end.device('t');
            devices.append("tuntap add " + tap + " mode tap\nlink set " + tap + " mtu 2000 up\n");
            rules.append("table netdev " + tap + " {\nchain leave {\ntype filter hook ingress device " + tap
                + " priority 0;\nfwd to " + end.device('w') + "\n}\n}\n");
        });
        Programs.feed(devices.toString(), "ip", "-n", site.namespace(), "-batch", "-");
        Programs.feed(rules.toString(), Site.in(site.namespace(), "nft", "-f", "-"));
    }

    private static String millis(long micros) {
        return BigDecimal.valueOf(micros, 3).toPlainString();
    }
}
