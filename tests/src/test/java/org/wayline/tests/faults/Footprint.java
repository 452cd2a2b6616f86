/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;

/**
 * What a controller holds after a full collection.
 *
 * @param heapBytes the size of all live objects
 * @param objects how many live objects each class of Wayline's has
 * @param threads how many threads it has
 * @param logBytes the size of its log files
 */
record Footprint(long heapBytes, Map<String, Long> objects, long threads, long logBytes) {
    private static final Pattern TOTAL = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");
    private static final Pattern OURS = Pattern.compile("(?m)^ *\\d+: +(\\d+) +\\d+ +(org\\.wayline\\.\\S+)");

    static Footprint of(Controller controller) throws IOException {
        var pid = Long.toString(controller.pid());
        var histogram = Command.of(Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(), pid,
            "GC.class_histogram").run().orFail().out();
        try (var threads = Files.list(Path.of("/proc", pid, "task"));
                var logs = Files.list(controller.home().resolve("data/log"))) {
            return new Footprint(Long.parseLong(TOTAL.matcher(histogram).results().findAny().orElseThrow().group(1)),
                OURS.matcher(histogram).results().collect(
                    Collectors.toMap(row -> row.group(2), row -> Long.valueOf(row.group(1)), Long::sum)),
                threads.count(), logs.mapToLong(file -> file.toFile().length()).sum());
        }
    }

    @Override
    public String toString() {
        return "%d KiB of heap, %d threads, %d bytes of log".formatted(heapBytes / 1024, threads, logBytes);
    }
}
