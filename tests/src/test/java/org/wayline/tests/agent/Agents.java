/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.agent;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.awaitility.core.ConditionTimeoutException;
import org.awaitility.core.TerminalFailureException;
import org.awaitility.core.ThrowingRunnable;
import org.wayline.lab.system.Job;
import org.wayline.lab.system.Programs;
import org.wayline.tests.Controller;

/** Agent processes, started as a user would start them. */
final class Agents implements AutoCloseable {
    private final Map<String, Job> jobs = new TreeMap<>();
    private final Path folder;

    Agents(Path folder) throws IOException {
        this.folder = folder;
        for (String key : List.of("peers", "status", "wrong")) {
            Files.writeString(folder.resolve(key + ".key"), "the key that is called " + key + "\n");
        }
    }

    /** Starts an agent, in place of any earlier one of that name. The launcher decides where it runs. */
    void start(String name, String config, Function<List<String>, Job> launcher) throws IOException {
        stop(name);
        Path file = Files.writeString(folder.resolve(name + ".conf"), config);
        jobs.put(name, launcher.apply(Programs.words("env", "WAYLINE_NO_BUILD=1",
            "JAVA_HOME=" + System.getProperty("java.home"), Controller.CHECKOUT.resolve("wayline"), "agent", file)));
    }

    void stop(String name) {
        Optional.ofNullable(jobs.remove(name)).ifPresent(Job::close);
    }

    String log(String name) {
        return jobs.get(name).output();
    }

    /** Waits for an assertion to hold, and shows all logs if it never does. */
    void eventually(ThrowingRunnable assertion) {
        try {
            await().atMost(Duration.ofSeconds(60)).pollInterval(Duration.ofMillis(200))
                .failFast("an agent has ended", () -> !jobs.values().stream().allMatch(Job::isRunning))
                .untilAsserted(assertion);
        } catch (ConditionTimeoutException | TerminalFailureException e) {
            throw new AssertionError(e.getMessage() + jobs.keySet().stream()
                .map(name -> "\n--- " + name + "\n" + log(name)).collect(Collectors.joining()), e);
        }
    }

    @Override
    public void close() {
        jobs.values().forEach(Job::close);
    }
}
