/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.stream.Stream;

/** One controller's place on this machine: its home directory and its RESTCONF port. */
record Instance(Path home, int port) {
    private static final String LOCK = ".wayline-lock";

    static Instance of(Map<String, String> environment, Path checkout) throws LaunchException {
        String home = environment.getOrDefault("WAYLINE_HOME", "");
        return new Instance(home.isEmpty() ? checkout.resolve(".wayline") : Path.of(home).toAbsolutePath().normalize(),
            parsePort(environment.getOrDefault(Listener.RESTCONF.variable, "")));
    }

    static Instance fromEnvironment() throws LaunchException {
        return of(System.getenv(), Main.checkout());
    }

    private static int parsePort(String text) throws LaunchException {
        if (text.isEmpty()) {
            return Listener.RESTCONF.defaultPort;
        }
        IntSummaryStatistics offsets = Stream.of(Listener.values()).mapToInt(each -> each.port(0)).summaryStatistics();
        int lowest = 1024 - offsets.getMin();
        int highest = 65_535 - offsets.getMax();
        int port = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
        if (port < lowest || port > highest) {
            throw new LaunchException("WAYLINE_PORT is \"" + text + "\". It must be a number from " + lowest + " to "
                + highest + ", because the controller's other ports move with it.");
        }
        return port;
    }

    Path log() {
        return home.resolve("data/log/karaf.log");
    }

    /** What the JVM and Karaf's scripts print, which is where a failure shows before logging is up. */
    Path consoleLog() {
        return home.resolve("data/log/console.log");
    }

    /** Makes the home if need be, and keeps other launchers out of it until the result is closed. */
    Closeable lock() throws IOException, LaunchException {
        if (!Files.isWritable(nearestExisting(home))) {
            throw new LaunchException("You may not write to " + home + ". Set WAYLINE_HOME to a directory of yours.");
        }
        try (Stream<Path> files = Files.list(Files.createDirectories(home))) {
            // Installing replaces files in bin/ and lib/, which must never happen to someone's own directory.
            if (files.findAny().isPresent() && !Files.exists(home.resolve(LOCK))) {
                throw new LaunchException(home + " holds other files. Set WAYLINE_HOME to a new or empty directory.");
            }
        }
        FileChannel channel = FileChannel.open(home.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channel.lock();
        return channel;
    }

    private static Path nearestExisting(Path path) {
        Path parent = path.getParent();
        return parent == null || Files.exists(path) ? path : nearestExisting(parent);
    }
}
