/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.wayline.lab.system.Job;

/** Runs a {@link Worker} in a JVM of its own, with a heap of 2 GB. */
final class Fork {
    static final String TABLES = "tables";
    static final String SCALE = "scale";

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private Fork() {
    }

    /** Returns what the worker printed. The task is {@link #TABLES}, {@link #SCALE} or the name of a solver. */
    static String run(String task, List<String> sources) {
        try (var job = new Job(new ProcessBuilder(command(task, sources)))) {
            return job.await(PATIENCE).orFail();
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
