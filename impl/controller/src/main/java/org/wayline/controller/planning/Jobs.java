/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.controller.network.Survey;

/** The running jobs of all networks, and the latest finished ones. */
final class Jobs implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);
    private static final int MOST_RUNNING = 4;
    private static final int MOST_KEPT = 32;
    private static final int NAME_LENGTH = 8;

    /** Newest first. */
    private final List<Job<?>> jobs = new ArrayList<>();
    private final ExecutorService threads =
        Executors.newCachedThreadPool(Thread.ofPlatform().daemon().name("wayline-planning-", 0).factory());

    synchronized <R> Job<R> start(String network, Class<R> type, Duration limit, CompletableFuture<Survey> survey,
            BiFunction<Survey, Job<R>, R> work) {
        if (jobs.stream().filter(Job::isRunning).count() >= MOST_RUNNING) {
            throw new RejectedExecutionException(MOST_RUNNING + " jobs are running; wait for one, or cancel it");
        }
        // Random, because policies keep their plan's name across restarts.
        var job = new Job<>(network, UUID.randomUUID().toString().substring(0, NAME_LENGTH), type, limit, threads);
        jobs.addFirst(job);
        jobs.removeAll(jobs.stream().filter(kept -> !kept.isRunning()).skip(MOST_KEPT).toList());
        survey.thenApplyAsync(read -> work.apply(read, job), threads).whenComplete((value, failure) -> {
            if (failure != null && !(failure.getCause() instanceof InvalidInputException)) {
                LOG.error("Job {} of network {} failed", job.name(), network, failure);
            }
            job.end(value, failure);
        });
        return job;
    }

    synchronized List<Job<?>> of(String network) {
        return jobs.stream().filter(job -> job.network().equals(network)).toList();
    }

    Job<?> get(String field, String network, String name) {
        var known = of(network);
        return known.stream().filter(job -> job.name().equals(name)).findAny()
            .orElseThrow(() -> Names.unknown(field, name, "job", known.stream().map(Job::name).toList()));
    }

    /** Drops a job whose result no one can ask for again, so that it does not push a plan out. */
    synchronized void forget(Job<?> job) {
        jobs.remove(job);
    }

    @Override
    public synchronized void close() {
        jobs.forEach(Job::cancel);
        threads.shutdown();
    }
}
