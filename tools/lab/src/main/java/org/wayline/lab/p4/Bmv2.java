/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.p4;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.lab.Host;
import org.wayline.lab.Plan;
import org.wayline.lab.Wiring;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Processes;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/**
 * One {@code simple_switch_grpc}, which starts without a pipeline. It listens on the loopback of the lab's namespace,
 * and a Unix socket carries its sessions to the loopback of this machine, or of a host.
 */
public final class Bmv2 {
    public static final String PROGRAM = "simple_switch_grpc";
    /** What to tell a user who lacks the program. */
    public static final String MISSING = "BMv2's " + PROGRAM + " is not on the PATH; docs/lab.md says where to get it";
    /** The P4Runtime device id of every switch. */
    public static final int DEVICE_ID = 1;

    private static final int CPU_PORT = 255;
    private static final int P4RUNTIME_PORT = 9559;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Site site;
    private final Plan plan;
    private final int number;
    private final int tcpPort;
    private final String program;

    Bmv2(Site site, Plan plan, int number, int tcpPort, String program) {
        this.site = site;
        this.plan = plan;
        this.number = number;
        this.tcpPort = tcpPort;
        this.program = program;
    }

    /** Finds the program on the PATH, which {@code sudo} would not search. */
    public static Optional<Path> program() {
        return Programs.find(PROGRAM);
    }

    /** Returns its name in the plan and in the controller. */
    public String name() {
        return plan.switches().get(number - 1);
    }

    /** Returns its P4Runtime server as this machine reaches it, as HOST:PORT. */
    public String address() {
        return "127.0.0.1:" + tcpPort;
    }

    /** Returns the prefix of its SIDs. */
    public String locator() {
        return "fc00:" + number + "::/64";
    }

    public List<Host> hosts() {
        return Wiring.routed(site, plan).hosts().stream().filter(host -> host.port().number() == number).toList();
    }

    /** Lets the programs on a host reach its P4Runtime server, and returns the HOST:PORT that they use for that. */
    public String openTo(Host host) {
        var mark = host.name() + " " + number;
        if (!site.notes("relay").contains(mark)) {
            site.note("relay", mark);
            site.startDaemon(Site.in(site.namespace(host.name()), entrance()));
            awaitListener(Site.in(site.namespace(host.name())), tcpPort);
        }
        return address();
    }

    public boolean isRunning() {
        return !process().isEmpty();
    }

    /** Ends the switch. Its ports keep their carrier. */
    public void stop() {
        Processes.end(process());
    }

    /** Starts the switch unless it runs, and returns once it takes sessions. */
    public void start() {
        if (!isRunning()) {
            launch();
            awaitReady();
        }
    }

    /** Replaces the switch by one without a pipeline or entries. */
    public void restart() {
        stop();
        start();
    }

    @Override
    public String toString() {
        return name();
    }

    void launch() {
        var ports = plan.ports(number).stream().flatMap(end -> Stream.of("-i", end.port() + "@" + end.device()));
        site.startDaemon(Site.in(site.namespace(), "sh", "-c", "echo $$ >\"$0\" && exec \"$@\"", site.file(pidFile()),
            program, "--no-p4", "--device-id", DEVICE_ID, ports.toList(),
            "--", "--grpc-server-addr", "127.0.0.1:" + innerPort(), "--cpu-port", CPU_PORT));
    }

    void relay() {
        site.startDaemon(Site.in(site.namespace(), "socat", "-lf", site.file("relays.log"),
            "UNIX-LISTEN:" + site.file(socket()) + ",fork", "TCP4:127.0.0.1:" + innerPort() + ",nodelay"));
        site.startDaemon(entrance());
    }

    void awaitReady() {
        site.awaitSocket(socket());
        awaitListener(Site.in(site.namespace()), innerPort());
        awaitListener(List.of(), tcpPort);
    }

    private List<String> entrance() {
        return Programs.words("socat", "TCP4-LISTEN:" + tcpPort + ",bind=127.0.0.1,reuseaddr,fork,nodelay",
            "UNIX-CONNECT:" + site.file(socket()));
    }

    private void awaitListener(List<String> place, int port) {
        try {
            Programs.await("the switch " + name() + " to listen", PATIENCE,
                () -> !Programs.run(place, "ss", "-Hltn", "sport = :" + port).isBlank());
        } catch (LabException e) {
            throw new LabException(e.getMessage() + ":\n" + site.read("daemons.log").strip(), e);
        }
    }

    private List<ProcessHandle> process() {
        var pid = site.read(pidFile()).strip();
        return site.processes().stream().filter(process -> Long.toString(process.pid()).equals(pid)).toList();
    }

    private int innerPort() {
        return P4RUNTIME_PORT + number;
    }

    private String pidFile() {
        return "s" + number + ".pid";
    }

    private String socket() {
        return "s" + number + ".sock";
    }
}
