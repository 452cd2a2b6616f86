/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.system;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.wayline.cli.command.Polling;

/** Runs programs as root: directly, or else through {@code sudo}. No word passes through a shell's expansion. */
public final class Programs {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));

    private Programs() {
    }

    /** Flattens words, numbers, paths and collections of them into a command. */
    public static List<String> words(Object... parts) {
        return Stream.of(parts).flatMap(part -> part instanceof Collection<?> many ? many.stream() : Stream.of(part))
            .map(Object::toString).toList();
    }

    /** Finds a program on the user's PATH. */
    public static Optional<Path> find(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder, program).toAbsolutePath()).filter(Files::isExecutable).findFirst();
    }

    /** Prepares a command, with a PATH that holds the administrator's tools. */
    public static ProcessBuilder asRoot(List<String> command) {
        var builder = new ProcessBuilder(ROOT ? command : words("sudo", "--non-interactive", command));
        builder.environment().merge("PATH", "/usr/sbin:/sbin", (own, more) -> own + ":" + more);
        return builder;
    }

    /** Runs a command that must succeed, and returns what it printed. */
    public static String run(Object... command) {
        return feed("", command);
    }

    /** Runs a command that must succeed on the given input, and returns what it printed. */
    public static String feed(String input, Object... command) {
        try (var job = new Job(words(command))) {
            return job.input(input.getBytes(StandardCharsets.UTF_8)).await(PATIENCE).orFail();
        }
    }

    /** Waits for a condition, or fails saying what did not happen. */
    public static void await(String expected, Duration limit, BooleanSupplier condition) {
        if (!holdsWithin(limit, condition)) {
            throw new LabException("waited " + limit.toSeconds() + " s in vain for " + expected);
        }
    }

    static boolean holdsWithin(Duration limit, BooleanSupplier condition) {
        return Polling.until(condition::getAsBoolean, Boolean::booleanValue, limit);
    }
}
