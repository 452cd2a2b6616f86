/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.router;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayline.lab.system.Job;
import org.wayline.lab.system.Processes;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/**
 * One FRR router: zebra and pathd, in a network namespace with no way out. Two relays, joined by a Unix socket, carry
 * its PCEP session to the controller's loopback port. It forwards nothing.
 */
public final class Frr {
    private static final Path DAEMONS = Path.of(File.separator, "usr", "lib", "frr");
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Pattern SESSION = Pattern.compile("Session Status (\\w+)");
    private static final String ZEBRA = "zebra";
    private static final String PATHD = "pathd";
    /**
     * Runs in the daemon's own mount namespace. Zebra calls a policy active only if it finds the kernel's MPLS
     * settings, and each daemon leaves files in /var/tmp.
     */
    private static final String PRIVATE_MOUNTS = "mount -t tmpfs none /var/tmp && mount -t tmpfs none /proc/sys/net"
        + " && mkdir /proc/sys/net/mpls && exec \"$@\"";

    private final Site site;
    private final RouterPlan plan;
    private final String id;

    Frr(Site site, RouterPlan plan, int number) {
        this.site = site;
        this.plan = plan;
        id = "r" + number;
    }

    public RouterPlan plan() {
        return plan;
    }

    /** Runs commands in vtysh, and returns their output. */
    public String vtysh(String... commands) {
        return Programs.run(vtyshCommand(Stream.of(commands).flatMap(line -> Stream.of("-c", line)).toList()));
    }

    /** Enters configuration lines below {@code segment-routing traffic-eng}. A restart forgets them. */
    public void trafficEng(String... lines) {
        vtysh(Programs.words("configure", "segment-routing", "traffic-eng", List.of(lines)).toArray(String[]::new));
    }

    /** Makes lines below {@code segment-routing traffic-eng} what pathd begins with at its next start. */
    public void startWith(String... lines) {
        site.write(config(PATHD), FrrConfig.pathd(plan) + "segment-routing\ntraffic-eng\n" + String.join("\n", lines)
            + "\n");
    }

    /** Ends the PCEP session, if there is one, and connects at once. Left alone, pathd backs off for minutes. */
    public void reconnect() {
        vtysh("clear sr-te pcep session");
    }

    /** Ends pathd as a crash would, so that it takes no leave of its PCE. */
    public void kill() {
        pathd().ifPresent(process -> {
            Programs.run("kill", "-s", "KILL", process.pid());
            Processes.end(List.of(process));
        });
    }

    /** Starts pathd after {@link #kill}. It has lost all that a PCE initiated. */
    public void start() {
        daemon(PATHD, "-M", "pathd_pcep");
        awaitShown(PATHD, "show running-config", "peer wayline");
    }

    /** Tells whether pathd runs. Nothing starts it again if it aborts. */
    public boolean isRunning() {
        return pathd().isPresent();
    }

    /** Returns pathd's word on its PCEP session, such as {@code up} or {@code connecting}. */
    public String session() {
        return SESSION.matcher(vtysh("show sr-te pcep session")).results().findAny()
            .map(found -> found.group(1).toLowerCase(Locale.ROOT)).orElse("none");
    }

    /** Returns pathd's log, which shows the paths that it sent and received. */
    public String log() {
        return log(PATHD);
    }

    private String log(String daemon) {
        return Programs.run("cat", home().resolve(daemon + ".log"));
    }

    /** Returns the words that, run as root, run a command in the router's namespace. There, vtysh is its own. */
    public List<String> command(List<String> words) {
        return site.enrolled(Site.in(namespace(),
            "vtysh".equals(words.getFirst()) ? vtyshCommand(words.subList(1, words.size())) : words));
    }

    String namespace() {
        return site.namespace(id);
    }

    void build(int pcepPort) {
        Programs.feed(String.join("\n", "link set lo up", "address add " + plan.routerId() + "/32 dev lo",
            "link add " + FrrConfig.DEVICE + " up type veth peer name far", "link set far up",
            "address add " + FrrConfig.DEVICE_ADDRESS + " dev " + FrrConfig.DEVICE, ""),
            "ip", "-n", namespace(), "-batch", "-");
        Programs.run("install", "-d", "-o", "frr", "-g", "frr", home());
        Programs.run("touch", home().resolve("vtysh.conf"));
        site.write(config(ZEBRA), FrrConfig.zebra(plan));
        startWith();
        daemon(ZEBRA);
        relayTo(pcepPort);
        addLabels();
        start();
    }

    private void relayTo(int port) {
        var socket = id + ".sock";
        site.startBackground(Programs.words("socat", "UNIX-LISTEN:" + site.file(socket) + ",fork",
            "TCP4:127.0.0.1:" + port + ",nodelay,bind=" + plan.address()));
        site.startBackground(Site.in(namespace(), "socat", "TCP4-LISTEN:" + FrrConfig.PCE_PORT + ",bind="
            + FrrConfig.PCE_ADDRESS + ",reuseaddr,nodelay,fork", "UNIX-CONNECT:" + site.file(socket)));
        site.awaitSocket(socket);
    }

    private void daemon(String name, String... options) {
        site.startBackground(Site.in(namespace(), "sh", "-c", PRIVATE_MOUNTS, "sh", DAEMONS.resolve(name),
            "--config_file", site.file(config(name)), "--pid_file", home().resolve(name + ".pid"),
            "--socket", home().resolve("zserv.api"), "--vty_socket", home(), "--vty_port", 0,
            "--log", "file:" + home().resolve(name + ".log"), "--limit-fds", 1024, List.of(options)));
    }

    /**
     * Zebra looks at a label when it is configured, and at a policy again only when the kernel takes its label. So the
     * next hop must come first, and policies must wait until the kernel has refused the labels.
     */
    private void addLabels() {
        awaitShown(ZEBRA, "show ip route " + FrrConfig.NEXT_HOP, "* directly connected");
        vtysh(Programs.words("configure", FrrConfig.labels(plan)).toArray(String[]::new));
        Programs.await("zebra of " + plan.node() + " to resolve its labels", PATIENCE, () -> {
            var log = log(ZEBRA);
            return plan.labels().stream().allMatch(label -> log.contains("Install Failure: in-label " + label + "\n"));
        });
    }

    private void awaitShown(String daemon, String command, String text) {
        Programs.await(daemon + " of " + plan.node() + " to show '" + text + "'", PATIENCE, () -> {
            try (var job = new Job(vtyshCommand(List.of("--daemon", daemon, "-c", command)))) {
                return job.await(PATIENCE).output().contains(text);
            }
        });
    }

    private Optional<ProcessHandle> pathd() {
        var pid = site.read(id + "/" + PATHD + ".pid").strip();
        return site.processes().stream().filter(process -> pid.equals(Long.toString(process.pid()))).findAny();
    }

    private List<String> vtyshCommand(List<String> args) {
        return Programs.words("vtysh", "--vty_socket", home(), "--config_dir", home(), "--histfile",
            home().resolve("history"), args);
    }

    private String config(String daemon) {
        return id + "-" + daemon + ".conf";
    }

    private Path home() {
        return site.file(id);
    }
}
