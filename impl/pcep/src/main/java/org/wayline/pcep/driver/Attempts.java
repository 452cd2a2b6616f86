/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Refusal;

/** The orders sent about one LSP in one session: one at a time, and the same one again only after a growing pause. */
final class Attempts {
    static final Duration TIMEOUT = Duration.ofSeconds(10);
    static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
    private static final int MOST_DOUBLINGS = 6;

    private final Lane lane;
    private Step last;
    private Result result = Result.ANSWERED;
    private String words = "";
    private CompletableFuture<?> pending;
    private Instant until = Instant.MIN;
    private int repeats;
    private Optional<Order> made = Optional.empty();
    private Optional<Order> accepted = Optional.empty();

    Attempts(Lane lane) {
        this.lane = lane;
    }

    boolean isPending() {
        return pending != null;
    }

    boolean isDue(Step step) {
        return pending == null && (!step.equals(last) || lane.hasReached(until));
    }

    /** Returns what came of a step, if it is the last one that was tried and is not being tried now. */
    Optional<Result> resultOf(Step step) {
        return step.equals(last) && (pending == null || repeats > 0) ? Optional.of(result) : Optional.empty();
    }

    boolean lastWas(Kind kind) {
        return last != null && last.kind() == kind;
    }

    /** Returns whether the router has been told to make the LSP, and has not answered. */
    boolean mayBeMaking() {
        return lastWas(Kind.INITIATE) && (pending != null || result == Result.UNKNOWN);
    }

    /** Returns why the router, or the back end, refused. */
    String words() {
        return words;
    }

    /** Returns the order that last initiated the LSP in this session. */
    Optional<Order> made() {
        return made;
    }

    /** Returns the last order to initiate or update that the router answered with a report. */
    Optional<Order> accepted() {
        return accepted;
    }

    /** Notes that a step was sent. The callback runs on the lane when it has ended. */
    void begin(Step step, CompletableFuture<?> answer, Runnable onEnd) {
        repeats = step.equals(last) ? repeats + 1 : 0;
        last = step;
        pending = answer;
        until = lane.now().plus(TIMEOUT);
        if (step.kind() == Kind.INITIATE) {
            made = step.order();
        }
        answer.whenComplete((unused, failure) -> lane.executor().execute(() -> {
            end(step, failure == null ? null : Lane.unwrap(failure));
            onEnd.run();
        }));
    }

    void expire() {
        if (lane.hasReached(until)) {
            cancel();
        }
    }

    void cancel() {
        if (pending != null) {
            pending.cancel(false);
        }
    }

    /** Notes that the LSP is as wanted, so that its next trouble is met at once. */
    void succeed() {
        if (pending == null) {
            last = null;
        }
    }

    private void end(Step step, Throwable failure) {
        pending = null;
        until = lane.now().plus(FIRST_PAUSE.multipliedBy(1L << Math.min(repeats, MOST_DOUBLINGS)));
        if (failure == null) {
            result = Result.ANSWERED;
            if (step.kind() == Kind.INITIATE || step.kind() == Kind.UPDATE) {
                accepted = step.order();
            }
        } else if (failure instanceof Refusal || failure instanceof IllegalArgumentException) {
            result = failure instanceof Refusal ? Result.REFUSED : Result.UNSENT;
            words = failure.getMessage();
        } else {
            result = Result.UNKNOWN;
        }
    }

    enum Kind {
        INITIATE, UPDATE, ADOPT, REMOVE
    }

    enum Result {
        ANSWERED, REFUSED, UNSENT, UNKNOWN
    }

    /** One order. An LSP that is yet to be made has the PLSP-ID 0, and a removal has no order. */
    record Step(Kind kind, int plspId, Optional<Order> order) {
    }
}
