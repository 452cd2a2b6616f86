/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.wayline.engine.planning.optimize.Pace;

/**
 * One long computation: its clock, its progress and its result.
 *
 * @param <R> the result
 */
public final class Job<R> implements Pace {
    private final String network;
    private final String name;
    private final Class<R> type;
    private final Duration limit;
    private final Executor threads;
    private final long started = System.nanoTime();
    private final CompletableFuture<R> result = new CompletableFuture<>();
    private volatile boolean cancelled;
    private volatile double done;
    private volatile OptionalDouble best = OptionalDouble.empty();
    private volatile Optional<Progress> ended = Optional.empty();

    Job(String network, String name, Class<R> type, Duration limit, Executor threads) {
        this.network = network;
        this.name = name;
        this.type = type;
        this.limit = limit;
        this.threads = threads;
    }

    /** Whether a job runs, and else how it ended. */
    public enum State {
        RUNNING, DONE, CANCELLED, FAILED
    }

    /** How far a job is, with the worst utilization of a running optimization's best plan, or why it failed. */
    public record Progress(String name, State state, int percent, Duration elapsed, OptionalDouble best,
            Optional<String> failure) {
    }

    public Progress progress() {
        return ended.orElseGet(() -> new Progress(name, State.RUNNING, percent(), elapsed(), best, Optional.empty()));
    }

    /** Returns the result, if the progress read before says that there is one. */
    public Optional<R> result(Progress progress) {
        return progress.state() == State.DONE || progress.state() == State.CANCELLED ? Optional.of(result.join())
            : Optional.empty();
    }

    /** Returns this job once it has its result, or fails as it did. */
    public CompletableFuture<Job<R>> finished() {
        return result.thenApply(any -> this);
    }

    public boolean gives(Class<?> kind) {
        return type == kind;
    }

    @Override
    public double spent() {
        return cancelled ? 1 : (double) (System.nanoTime() - started) / limit.toNanos();
    }

    @Override
    public void report(double share, double utilization) {
        report(share);
        best = OptionalDouble.of(utilization);
    }

    void report(double share) {
        // The optimizer takes a cancellation for the end of its time.
        if (!cancelled) {
            done = share;
        }
    }

    @Override
    public void execute(Runnable task) {
        threads.execute(task);
    }

    String name() {
        return name;
    }

    String network() {
        return network;
    }

    boolean isRunning() {
        return ended.isEmpty();
    }

    void cancel() {
        cancelled = true;
    }

    void end(R value, Throwable failure) {
        if (failure == null) {
            ended = Optional.of(new Progress(name, cancelled ? State.CANCELLED : State.DONE,
                cancelled ? percent() : 100, elapsed(), OptionalDouble.empty(), Optional.empty()));
            result.complete(value);
        } else {
            var cause = failure instanceof CompletionException ? failure.getCause() : failure;
            ended = Optional.of(new Progress(name, State.FAILED, percent(), elapsed(), OptionalDouble.empty(),
                Optional.of(requireNonNullElse(cause.getMessage(), cause.toString()))));
            result.completeExceptionally(cause);
        }
    }

    private int percent() {
        return Math.clamp((int) (100 * done), 0, 99);
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }
}
