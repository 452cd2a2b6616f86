/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Session;
import org.wayline.p4.runtime.SwitchException;
import org.wayline.p4.runtime.Target;
import org.wayline.p4.runtime.WriteResult;

/**
 * Keeps the agent's table on the switch as wanted. It visits at each change and every two seconds, which also restores
 * a switch that has restarted. It has a thread of its own, so that a slow switch delays no probe.
 */
final class Programmer {
    private static final Logger LOG = LoggerFactory.getLogger(Programmer.class);
    private static final long CHECK_SECONDS = 2;

    /** The entries that the switch was last seen to hold, and how that visit went. */
    record Outcome(Set<Entry> held, String words) {
    }

    private final BlockingQueue<Set<Entry>> changes = new LinkedBlockingQueue<>();
    private Optional<Set<Entry>> wanted = Optional.empty();
    private volatile Outcome outcome = new Outcome(Set.of(), "left as it is, until the tables have filled");

    /** Sets what the table should hold. Only one thread may call. */
    void want(Set<Entry> entries) {
        if (!wanted.equals(Optional.of(entries))) {
            wanted = Optional.of(entries);
            changes.clear();
            changes.add(entries);
        }
    }

    Outcome outcome() {
        return outcome;
    }

    /** Runs until the thread is interrupted. */
    void run(Target target) {
        try {
            Set<Entry> entries = changes.take();
            while (true) {
                Outcome next = visit(target, entries);
                if (!next.words.equals(outcome.words)) {
                    LOG.info("Switch {}: {}", target.address(), next.words);
                }
                outcome = next;
                entries = Objects.requireNonNullElse(changes.poll(CHECK_SECONDS, TimeUnit.SECONDS), entries);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Outcome visit(Target target, Set<Entry> entries) {
        try {
            WriteResult result = Session.visit(target, Set.of(Table.AGENT_POLICIES), entries);
            var held = new HashSet<>(entries);
            result.refused().forEach(refusal -> held.remove(refusal.change().entry()));
            return new Outcome(held, result.isComplete() ? "programmed" : result.refused().getFirst().reason());
        } catch (SwitchException | InvalidInputException e) {
            return new Outcome(Set.of(), e.getMessage());
        }
    }
}
