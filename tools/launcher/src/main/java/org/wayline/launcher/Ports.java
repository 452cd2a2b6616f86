/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks a controller's ports before it starts: OpenDaylight would only log the clash, and run on half alive. */
final class Ports {
    private static final Pattern PID = Pattern.compile("(?:pid=|^p)([0-9]+)", Pattern.MULTILINE);

    private Ports() {
    }

    static void requireFree(int restconfPort) throws InterruptedException, LaunchException {
        for (Listener listener : Listener.values()) {
            int port = listener.port(restconfPort);
            if (!isFree(port)) {
                throw new LaunchException("Port " + port + ", needed for " + listener.purpose + ", is in use by "
                    + owner(port) + ". End that program, or move Wayline's ports with WAYLINE_PORT="
                    + (restconfPort + (restconfPort < 65_000 ? 100 : -100)) + ".");
            }
        }
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    private static String owner(int port) throws InterruptedException {
        Matcher pid = PID.matcher(outputOf("ss", "-Hltnp", "sport = :" + port)
            + outputOf("lsof", "-nP", "-Fp", "-sTCP:LISTEN", "-iTCP:" + port));
        if (!pid.find()) {
            return "another program";
        }
        return ProcessHandle.of(Long.parseLong(pid.group(1))).flatMap(process -> process.info().command())
            .orElse("another program") + " (pid " + pid.group(1) + ")";
    }

    /** What a program prints, or nothing where this machine lacks it. */
    private static String outputOf(String... command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            process.waitFor();
            return output;
        } catch (IOException e) {
            return "";
        }
    }
}
