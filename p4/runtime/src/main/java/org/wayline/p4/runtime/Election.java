/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import io.grpc.Status;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import p4.v1.P4RuntimeOuterClass.MasterArbitrationUpdate;
import p4.v1.P4RuntimeOuterClass.Uint128;

/**
 * This client's part in arbitration (P4Runtime 1.3, section 5.3).
 *
 * <p>The first bid is the time of day, so a client outbids what is left of its own earlier session. When the primary
 * leaves, BMv2 promotes the next client by itself. A switch that follows the specification says instead that there
 * is no primary, and the client then bids above the highest id so far.
 *
 * <p>An id's lowest byte marks a visitor. One that dies with its stream open would stay the primary, so a controller
 * outbids a visitor that overstays. A single bit would take every other foreign controller for a visitor.
 */
final class Election {
    /** How long another client may be the primary and still count as a visitor. */
    static final Duration VISIT = Duration.ofSeconds(3);
    /** Shorter than {@link #VISIT}, so that the controller is back before it would concede. */
    private static final Duration OVERSTAY = Duration.ofSeconds(2);
    private static final long MARK_BITS = 0xff;
    private static final long VISITOR_MARK = 0xa5;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final AtomicLong answers = new AtomicLong();
    private final Consumer<Uint128> bidder;
    private final Consumer<Boolean> announcer;
    private final boolean visitor;
    private volatile Uint128 id;
    private volatile boolean announcedPrimary;
    private volatile boolean primary;
    private Uint128 highest;
    private long outbidAt;
    private boolean ended;

    Election(boolean visitor, Consumer<Uint128> bidder, Consumer<Boolean> announcer) {
        this.visitor = visitor;
        id = Uint128.newBuilder().setLow(marked(ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()))).build();
        this.bidder = bidder;
        this.announcer = announcer;
    }

    Uint128 id() {
        return id;
    }

    /** Tells whether this client is the primary, visits aside. */
    boolean isPrimary() {
        return announcedPrimary;
    }

    boolean isPrimaryNow() {
        return primary;
    }

    /** Returns how many answers the switch has given. */
    long answers() {
        return answers.get();
    }

    /** Bids, and tells whether the switch answered in time. */
    boolean join() {
        bidder.accept(id);
        return await(() -> answers() > 0, Connection.DEADLINE);
    }

    /** Bids above the primary, if that is another client, and waits to take its place. */
    void outbid() {
        long before = answers();
        if (!primary) {
            bidder.accept(raise());
            awaitPrimary(before);
        }
    }

    /** Waits until an answer after so many has made this client the primary, but no longer than a visit takes. */
    boolean awaitPrimary(long answersBefore) {
        return await(() -> primary && answers() > answersBefore, VISIT);
    }

    void answered(MasterArbitrationUpdate answer) {
        boolean vacant = answer.getStatus().getCode() == Status.Code.NOT_FOUND.value();
        update(() -> {
            final boolean was = primary;
            highest = answer.getElectionId();
            primary = answer.getStatus().getCode() == Status.Code.OK.value();
            final long answerNumber = answers.incrementAndGet();
            if (primary && !announcedPrimary) {
                announcedPrimary = true;
                if (answerNumber > 1) {
                    announcer.accept(true);
                }
            } else if (was && !primary) {
                outbidAt = answerNumber;
                after(VISIT, () -> update(() -> concede(answerNumber)));
            }
            if (!visitor && !primary && !vacant && (highest.getLow() & MARK_BITS) == VISITOR_MARK) {
                after(OVERSTAY, () -> evict(answer.getElectionId()));
            }
        });
        if (vacant) {
            bidder.accept(raise());
        }
    }

    void end() {
        update(() -> {
            ended = true;
            primary = false;
            announcedPrimary = false;
        });
    }

    private void concede(long answerNumber) {
        if (!primary && announcedPrimary && outbidAt == answerNumber) {
            announcedPrimary = false;
            announcer.accept(false);
        }
    }

    private void evict(Uint128 guest) {
        var stays = new AtomicBoolean();
        update(() -> stays.set(!primary && highest.equals(guest)));
        if (stays.get()) {
            bidder.accept(raise());
        }
    }

    private long marked(long low) {
        return low & ~MARK_BITS | (visitor ? VISITOR_MARK : 0);
    }

    private static void after(Duration delay, Runnable action) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Runnable::run).execute(action);
    }

    private Uint128 raise() {
        update(() -> {
            // Two clients that raise at once must not pick the same id, or the switch ends the session of one.
            long low = marked(highest.getLow() + (MARK_BITS + 1) * (1 + Math.floorMod(System.nanoTime(), 1021)));
            boolean carry = Long.compareUnsigned(low, highest.getLow()) < 0;
            id = Uint128.newBuilder().setHigh(highest.getHigh() + (carry ? 1 : 0)).setLow(low).build();
        });
        return id;
    }

    private void update(Runnable change) {
        lock.lock();
        try {
            if (!ended) {
                change.run();
                changed.signalAll();
            }
        } finally {
            lock.unlock();
        }
    }

    private boolean await(BooleanSupplier condition, Duration patience) {
        lock.lock();
        try {
            long nanos = patience.toNanos();
            while (!condition.getAsBoolean() && !ended && nanos > 0) {
                nanos = changed.awaitNanos(nanos);
            }
            return condition.getAsBoolean();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            lock.unlock();
        }
    }
}
