/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Which of a headend's jobs to look at: now, at the next tick, or when its window of orders has room. */
final class Agenda {
    /** The most orders that one router has to answer at a time. */
    static final int WINDOW = 32;

    private final SequencedSet<Job> due = new LinkedHashSet<>();
    private final SequencedSet<Job> queued = new LinkedHashSet<>();
    private final Set<Job> waiting = new LinkedHashSet<>();
    private final Set<Attempts> inFlight = new HashSet<>();

    void now(Job job) {
        due.add(job);
    }

    void later(Job job) {
        waiting.add(job);
    }

    /** Sends an order, or has the job wait its turn. */
    void send(Job job, Attempts.Step step, Supplier<CompletableFuture<?>> order, Consumer<String> onRefusal) {
        if (inFlight.size() >= WINDOW) {
            queued.add(job);
            return;
        }
        var attempts = job.attempts;
        attempts.begin(step, order.get(), () -> {
            inFlight.remove(attempts);
            due.add(job);
            if (attempts.resultOf(step).equals(Optional.of(Attempts.Result.REFUSED))) {
                onRefusal.accept(attempts.words());
            }
        });
        inFlight.add(attempts);
    }

    void tick() {
        List.copyOf(inFlight).forEach(Attempts::expire);
        due.addAll(waiting);
        waiting.clear();
    }

    Optional<Job> next() {
        if (!due.isEmpty()) {
            return Optional.of(due.removeFirst());
        }
        return queued.isEmpty() || inFlight.size() >= WINDOW ? Optional.empty() : Optional.of(queued.removeFirst());
    }
}
