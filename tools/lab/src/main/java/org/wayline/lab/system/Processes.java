/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.system;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Identifies and ends processes. A pid may be used again; with its start time it names one process for good. */
public final class Processes {
    private static final Path PROC = Path.of(File.separator, "proc");
    private static final int STATE = 0;
    private static final int START_TIME = 19;
    private static final Duration GRACE = Duration.ofSeconds(3);

    private Processes() {
    }

    /** Finds the process, given its start time in clock ticks since boot. */
    static Optional<ProcessHandle> find(long pid, String startTime) {
        return field(pid, START_TIME).filter(startTime::equals).flatMap(same -> ProcessHandle.of(pid))
            .filter(Processes::runs);
    }

    /** Ends processes and their descendants, by force if need be. */
    public static void end(Collection<ProcessHandle> roots) {
        var all = roots.stream().flatMap(root -> Stream.concat(Stream.of(root), root.descendants())).toList();
        for (var signal : List.of("TERM", "KILL")) {
            var left = all.stream().filter(Processes::runs).toList();
            var foreign = left.stream()
                .filter(process -> !("TERM".equals(signal) ? process.destroy() : process.destroyForcibly()))
                .filter(Processes::runs).map(ProcessHandle::pid).toList();
            if (!foreign.isEmpty()) {
                // One that has just ended fails the command, and does no harm.
                new Job(Programs.words("kill", "-s", signal, foreign)).await(GRACE);
            }
            if (Programs.holdsWithin(GRACE, () -> left.stream().noneMatch(Processes::runs))) {
                return;
            }
        }
        throw new LabException("cannot end the processes " + all.stream().filter(Processes::runs).toList());
    }

    private static boolean runs(ProcessHandle process) {
        return process.isAlive() && field(process.pid(), STATE).filter(state -> !"Z".equals(state)).isPresent();
    }

    /** Reads a field of the process's status, counted from after its name. */
    private static Optional<String> field(long pid, int index) {
        try {
            var stat = Files.readString(PROC.resolve(pid + "/stat"), StandardCharsets.ISO_8859_1);
            return Optional.of(stat.substring(stat.lastIndexOf(')') + 2).split(" ")[index]);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
