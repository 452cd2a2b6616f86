/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.net.Proxy;
import java.net.Socket;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The parent process of a cluster's member. A member that the others have given up needs a new JVM, which is
 * the only way back in. While no JVM runs, the keeper stands for the controller, so that
 * {@code status} and {@code stop} find it.
 */
public final class Keeper {
    /** Karaf's exit status for "start me again". */
    private static final int RESTART = 10;
    private static final int PERIOD_MILLIS = 1000;

    private Keeper() {
    }

    /** The command that runs the controller of a home: a keeper for a member, and else Karaf itself. */
    static List<String> command(Instance instance) {
        return Membership.exists(instance.home())
            ? List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx32m",
                "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path"),
                Keeper.class.getName(), instance.home().toString(), Integer.toString(instance.port()))
            : karaf(instance);
    }

    public static void main(String[] args) throws IOException, InterruptedException, LaunchException {
        Instance instance = new Instance(Path.of(args[0]), Integer.parseInt(args[1]));
        Membership membership = Membership.of(instance.home()).orElseThrow();
        ProcessBuilder builder = new ProcessBuilder(karaf(instance)).inheritIO();
        builder.environment().merge("KARAF_OPTS", "-Dwayline.member=" + membership.self(),
            (given, ours) -> given + " " + ours);
        Runtime.getRuntime().addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
        while (true) {
            awaitMajority(membership);
            Process karaf;
            Closeable lock = instance.lock();
            try (lock) {
                new Installation(instance.home(), instance.home()).clearCaches();
                karaf = builder.start();
                ControllerProcess.remember(instance, karaf.pid());
            }
            if (!awaitGivingUp(instance, membership.self(), karaf)) {
                return;
            }
            ControllerProcess.remember(instance, ProcessHandle.current().pid());
            karaf.destroyForcibly().waitFor();
        }
    }

    /**
     * Returns true once the member wants a restart, and false if it ended otherwise. Its own shutdown may never end:
     * OpenDaylight's singleton provider waits for an answer from the cluster that it has left.
     */
    private static boolean awaitGivingUp(Instance instance, Member self, Process karaf)
            throws IOException, InterruptedException {
        // Two overlapping stretches of the log, so that no line is cut in two and none is read often.
        BootLog older = new BootLog(instance);
        BootLog newer = older;
        boolean asked = false;
        while (!karaf.waitFor(PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
            BootLog newest = new BootLog(instance);
            asked |= older.showsRestart();
            older = newer;
            newer = newest;
            // The log also holds what users typed, so the port has to agree.
            if (asked && !answers(self)) {
                return true;
            }
        }
        return karaf.exitValue() == RESTART;
    }

    private static List<String> karaf(Instance instance) {
        return List.of(instance.home().resolve("bin/karaf").toString(), "daemon");
    }

    /**
     * Booted alone, the first member would found a second cluster and never leave it, and any other would time out.
     * The keeper holds the member's port meanwhile, so that members which all wait find each other.
     */
    private static void awaitMajority(Membership membership) throws IOException, InterruptedException {
        try (ServerSocketChannel beacon = ServerSocketChannel.open().bind(membership.self().socket())) {
            beacon.configureBlocking(false);
            List<Member> reported = List.of();
            boolean enough = false;
            while (!enough) {
                List<Member> missing = membership.others().stream().filter(member -> !answers(member)).toList();
                enough = missing.size() <= membership.members().size() / 2;
                if (!enough && !missing.equals(reported)) {
                    report("Waiting for the cluster: no answer from " + missing + ".");
                    reported = missing;
                } else if (enough && !reported.isEmpty()) {
                    report("Most members answer now.");
                }
                // The last pause lets those that were found find this one too.
                Thread.sleep(enough ? 2L * PERIOD_MILLIS : PERIOD_MILLIS);
                for (SocketChannel caller = beacon.accept(); caller != null; caller = beacon.accept()) {
                    caller.close();
                }
            }
        }
    }

    private static boolean answers(Member member) {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(member.socket(), PERIOD_MILLIS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @SuppressWarnings("checkstyle:RegexpSinglelineJava")
    private static void report(String line) {
        System.out.println(line);
    }
}
