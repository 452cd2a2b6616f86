/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.rig;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.wayline.lab.Attachment;
import org.wayline.lab.Lab;
import org.wayline.lab.Plan;
import org.wayline.lab.system.Job;
import org.wayline.lab.system.Programs;

/** What a benchmark has started. It is stopped in reverse order at the end, and also when the run is interrupted. */
public final class Rig implements AutoCloseable {
    private static final int PORT_TRIES = 5;

    private final Deque<Runnable> undo = new ArrayDeque<>();

    public Rig() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    public synchronized void atEnd(Runnable step) {
        undo.push(step);
    }

    /** Starts a controller in a new home, on ports that are free. */
    public Attachment startController() {
        var home = Folders.CHECKOUT.resolve(".build/bench-home-" + ProcessHandle.current().pid());
        var ready = new AtomicBoolean();
        atEnd(() -> {
            wayline("stop", home, 0).orFail();
            // The log of a controller that did not start tells why.
            if (ready.get()) {
                Programs.run("rm", "-rf", "--one-file-system", home);
            }
        });
        for (int attempt = 1; ; attempt++) {
            int port = 20_000 + (int) (ProcessHandle.current().pid() * 7 + attempt * 101L) % 10_000;
            var result = wayline("start", home, port);
            if (result.exit() == 0 || attempt == PORT_TRIES || !result.output().contains("is in use")) {
                result.orFail();
                ready.set(true);
                return new Attachment(port);
            }
        }
    }

    /** Builds a lab, and waits until the controller shows all of it. */
    public synchronized Lab startLab(Plan plan, Attachment controller) {
        var lab = Lab.up("bench-" + controller.restconfPort(), plan, controller);
        atEnd(lab::close);
        controller.awaitWhole(lab, Duration.ofSeconds(90));
        return lab;
    }

    @Override
    public synchronized void close() {
        var step = undo.poll();
        if (step != null) {
            try {
                step.run();
            } finally {
                close();
            }
        }
    }

    private static Job.Result wayline(String verb, Path home, int port) {
        var builder = new ProcessBuilder(Folders.CHECKOUT.resolve("wayline").toString(), verb);
        builder.environment().keySet().removeIf(name -> name.startsWith("WAYLINE_"));
        builder.environment().putAll(Map.of("WAYLINE_NO_BUILD", "1", "WAYLINE_HOME", home.toString(),
            "WAYLINE_PORT", port == 0 ? "" : Integer.toString(port)));
        try (var job = new Job(builder)) {
            return job.await(Duration.ofMinutes(10));
        }
    }
}
