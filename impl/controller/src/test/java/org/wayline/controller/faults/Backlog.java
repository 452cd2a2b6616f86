/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;

/** An executor whose tasks run only when the simulation says so. */
final class Backlog extends AbstractExecutorService {
    private final List<Runnable> tasks = new ArrayList<>();
    private boolean shutdown;

    /** Runs the tasks in order, with those that they add. Returns whether there were any. */
    boolean drain() {
        boolean any = !tasks.isEmpty();
        for (int count = 0; !tasks.isEmpty(); count++) {
            assertTrue(count < 10_000, "the tasks never end");
            tasks.removeFirst().run();
        }
        return any;
    }

    /** Runs some of the tasks out of order, and leaves some of those to run again. */
    void runSome(RandomGenerator random) {
        for (int left = random.nextInt(tasks.size() + 1); left > 0; left--) {
            int index = random.nextInt(tasks.size());
            (random.nextInt(5) == 0 ? tasks.get(index) : tasks.remove(index)).run();
        }
    }

    void shuffle(RandomGenerator random) {
        Collections.shuffle(tasks, random);
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    @Override
    public void shutdown() {
        shutdown = true;
    }

    @Override
    public List<Runnable> shutdownNow() {
        shutdown();
        return List.copyOf(tasks);
    }

    @Override
    public boolean isShutdown() {
        return shutdown;
    }

    @Override
    public boolean isTerminated() {
        return shutdown && tasks.isEmpty();
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) {
        return isTerminated();
    }
}
