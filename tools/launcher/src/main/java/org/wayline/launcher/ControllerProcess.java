/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;

/** The controller that the launcher started in a home. Its start time tells it from a later owner of the same pid. */
record ControllerProcess(long pid, String startTime, int port) {
    private static final String FILE = ".process";
    private static final Path PROC = Path.of(File.separator, "proc");
    private static final long POLL_MILLIS = 100;
    /** No shutdown port, as a signal will do; no secret for it written into etc/; and no progress bar. */
    private static final String KARAF_OPTIONS =
        "-Dkaraf.shutdown.port=-1 -Dkaraf.shutdown.command=unused -Dkaraf.delay.console=false";

    /** The controller that runs in this home, if there is one. */
    static Optional<ControllerProcess> find(Path home) throws IOException {
        Properties saved = PropertyFiles.read(home.resolve(FILE));
        return saved.isEmpty() ? Optional.empty()
            : Optional.of(new ControllerProcess(Long.parseLong(saved.getProperty("pid")),
                saved.getProperty("start-time"), Integer.parseInt(saved.getProperty("port"))))
                .filter(ControllerProcess::isAlive);
    }

    /** Starts Karaf in a session of its own, with none of the launcher's pipes, so that it outlives the terminal. */
    static ControllerProcess spawn(Instance instance) throws IOException {
        // Each of these programs execs the next, so the JVM ends up with the pid that is recorded here.
        String detach = "if command -v setsid >/dev/null; then exec setsid \"$@\"; else exec nohup \"$@\"; fi";
        Files.createDirectories(instance.consoleLog().resolveSibling(""));
        ProcessBuilder builder = new ProcessBuilder(
            Stream.concat(Stream.of("sh", "-c", detach, "sh"), Keeper.command(instance).stream()).toList())
            .directory(instance.home().toFile()).redirectErrorStream(true)
            .redirectOutput(instance.consoleLog().toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(Set.of("JAVA", "CLASSPATH", "WAYLINE_PASSWORD", "KARAF_HOME", "KARAF_BASE",
            "KARAF_DATA", "KARAF_ETC", "KARAF_LOG"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        // Karaf's own check goes by pid alone.
        environment.put("CHECK_ROOT_INSTANCE_RUNNING", "false");
        environment.merge("KARAF_OPTS", KARAF_OPTIONS, (given, ours) -> ours + " " + given);
        for (Listener listener : Listener.values()) {
            environment.put(listener.variable, Integer.toString(listener.port(instance.port())));
        }
        Process process = builder.start();
        process.getOutputStream().close();
        return remember(instance, process.pid());
    }

    static ControllerProcess remember(Instance instance, long pid) throws IOException {
        String startTime = startTimeOf(pid).orElse("ended");
        PropertyFiles.write(instance.home().resolve(FILE),
            Map.of("pid", Long.toString(pid), "start-time", startTime, "port", Integer.toString(instance.port())));
        return new ControllerProcess(pid, startTime, instance.port());
    }

    boolean isAlive() {
        return startTimeOf(pid).filter(startTime::equals).isPresent();
    }

    Optional<Duration> processorTime() {
        return handle().flatMap(handle -> handle.info().totalCpuDuration());
    }

    /** Asks the process to end, forces it after the grace period, and tells whether asking was enough. */
    boolean stop(Duration grace) throws InterruptedException, LaunchException {
        handle().ifPresent(ProcessHandle::destroy);
        if (endsWithin(grace)) {
            return true;
        }
        handle().ifPresent(ProcessHandle::destroyForcibly);
        if (!endsWithin(Duration.ofSeconds(20))) {
            throw new LaunchException("Process " + pid + " does not end. Was it started by another user?");
        }
        return false;
    }

    private Optional<ProcessHandle> handle() {
        return ProcessHandle.of(pid).filter(handle -> isAlive());
    }

    private boolean endsWithin(Duration limit) throws InterruptedException {
        long start = System.nanoTime();
        while (isAlive() && System.nanoTime() - start < limit.toNanos()) {
            Thread.sleep(POLL_MILLIS);
        }
        return !isAlive();
    }

    /**
     * When a live process started. Linux is asked directly, because the JDK's answer moves when the clock is set, and
     * counts as alive a zombie, which in a container nobody may ever collect.
     */
    private static Optional<String> startTimeOf(long pid) {
        if (!Files.exists(PROC.resolve("self/stat"))) {
            return ProcessHandle.of(pid).flatMap(handle -> handle.info().startInstant()).map(Instant::toString);
        }
        try {
            String stat = Files.readString(PROC.resolve(pid + "/stat"), StandardCharsets.ISO_8859_1);
            // From the third field of proc_pid_stat(5) on: the state, at 17 the threads, at 19 the start time.
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ");
            // A dying process holds its ports and file locks until its last thread is gone.
            boolean ended = "Z".equals(fields[0]) && Integer.parseInt(fields[17]) <= 1;
            return ended ? Optional.empty() : Optional.of(fields[19]);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
