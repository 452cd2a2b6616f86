/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a {@link Worker} in a JVM of its own, with a heap of 2 GB. */
final class Fork {
    static final String TABLES = "tables";
    static final String SCALE = "scale";

    private static final int PATIENCE_MINUTES = 5;

    private Fork() {
    }

    /** Returns what the worker printed. The task is {@link #TABLES}, {@link #SCALE} or the name of a solver. */
    static String run(String task, List<String> sources) {
        try {
            var log = Files.createTempFile("wayline-speed", ".log");
            try {
                return run(new ProcessBuilder(command(task, sources)), task, log);
            } finally {
                Files.delete(log);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot run a JVM for " + task, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while timing " + task, e);
        }
    }

    private static String run(ProcessBuilder builder, String task, Path log) throws IOException, InterruptedException {
        var process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
            var output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            if (!ended || process.exitValue() != 0) {
                throw new IllegalStateException("the JVM for " + task + (ended ? " failed: " : " hung: ") + output);
            }
            return output;
        } finally {
            process.destroyForcibly();
        }
    }

    private static List<String> command(String task, List<String> sources) {
        var classPath = (task.equals(Solver.SAMCRA.name()) ? jars("samcra") : "") + jars("jmh")
            + System.getProperty("java.class.path");
        // The young generation is small, so that its pages are mapped before anything is timed. With -Xbatch the
        // warm-up waits for the compiler. SAMCRA logs each request, which is no part of its search.
        return Stream.concat(Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms2g", "-Xmx2g", "-Xmn128m", "-Xbatch", "-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0",
            "-Djmh.ignoreLock=true", "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
            "-cp", classPath, "org.wayline.bench.speed.Worker", task), sources.stream()).toList();
    }

    /** Returns the class path entry for a folder that the build fills beside the benchmarks' jar. */
    private static String jars(String folder) {
        try {
            return Path.of(Fork.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                .resolveSibling(folder).resolve("*") + File.pathSeparator;
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot locate the benchmarks' jar", e);
        }
    }
}
