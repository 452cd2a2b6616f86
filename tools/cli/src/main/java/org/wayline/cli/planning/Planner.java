/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.RestconfException;

/** Calls the planning RPCs on one network, and follows their jobs. */
public final class Planner {
    private static final String MODULE = "wayline-planning:";
    private static final Duration FIRST_PAUSE = Duration.ofMillis(25);
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(400);
    private static final Duration TIME_TO_CANCEL = Duration.ofSeconds(10);

    private final Session session;
    private final String network;

    /** What a job computes, with the RPCs that start it and that return its result. */
    public enum Task {
        OPTIMIZE("optimize", "get-plan"),
        SIMULATE("simulate-failures", "get-simulation");

        private final String start;
        private final String result;

        Task(String start, String result) {
            this.start = start;
            this.result = result;
        }

        static Task of(Entry job) {
            return job.is("task", OPTIMIZE.start) ? OPTIMIZE : SIMULATE;
        }
    }

    public Planner(Session session, String network) {
        this.session = session;
        this.network = network;
    }

    /** Runs a job to its end, and returns its result. Ending the client meanwhile cancels the job. */
    public Entry run(Task task, Entry request) {
        var job = start(task, request).text("job");
        var cancel = new Thread(() -> cancelOnExit(job));
        Runtime.getRuntime().addShutdownHook(cancel);
        try {
            return await(task, job);
        } finally {
            forget(cancel);
        }
    }

    Entry start(Task task, Entry request) {
        return call(task.start, request.with("background", true));
    }

    Entry await(Task task, String job) {
        try {
            var answer = result(task, job);
            for (long pause = FIRST_PAUSE.toNanos(); answer.is("job-state", "running"); pause += pause / 2) {
                session.terminal().progress(JobViews.progress(answer));
                pause = Math.min(pause, LONGEST_PAUSE.toNanos());
                LockSupport.parkNanos(pause);
                answer = result(task, job);
            }
            return answer;
        } finally {
            session.terminal().progress("");
        }
    }

    /** Returns a job's status, with its result if it has one. A job that failed is an error. */
    Entry result(Task task, String job) {
        var answer = onJob(task.result, job);
        if (answer.is("job-state", "failed")) {
            throw new RestconfException("the job '" + job + "' failed: " + answer.text("reason"));
        }
        return answer;
    }

    /** Returns the jobs, newest first. */
    List<Entry> jobs() {
        return call("list-jobs", Entry.empty()).list("listed-job");
    }

    Entry onJob(String rpc, String job) {
        return call(rpc, Entry.empty().with("job", job));
    }

    Entry call(String rpc, Entry input) {
        return session.restconf().rpc(MODULE + rpc, input.with("network", network));
    }

    /** Returns a command on this network, as a shell takes it. */
    String command(String... words) {
        return Stream.concat(Stream.of(words), Stream.of("-n", network))
            .map(word -> word.matches("[\\w.:/+,@=-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" ", "wayline ", ""));
    }

    private void cancelOnExit(String job) {
        // A controller that does not answer must not keep the client from ending.
        var said = CompletableFuture.supplyAsync(() -> onJob("cancel-job", job).text("job-state"))
            .orTimeout(TIME_TO_CANCEL.toSeconds(), TimeUnit.SECONDS)
            .handle((state, error) -> error == null ? "is " + state : "may still run").join();
        session.terminal().progress("");
        session.terminal().note("The job " + said + ". For what it has found: " + command("job", "show", job));
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The client is ending, and the hook has the last word.
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        }
    }
}
