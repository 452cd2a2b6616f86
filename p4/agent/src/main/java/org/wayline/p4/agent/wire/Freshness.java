/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.wire;

import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.function.LongSupplier;

/**
 * Tells one neighbour's new datagrams from replayed ones, after Babel's scheme (RFC 8967). A run is believed only once
 * it has returned a nonce of ours, and from then on each later counter passes once. So a restart of either end needs
 * neither a file nor a clock that both share.
 */
final class Freshness {
    /** How far a datagram may be overtaken. */
    private static final int WINDOW = 1024;
    private static final long NONCE_LIFE_MICROS = 30_000_000;

    private final LongSupplier random;
    private final NavigableSet<Long> seen = new TreeSet<>();
    private OptionalLong run = OptionalLong.empty();
    private OptionalLong nonce = OptionalLong.empty();
    private long nonceMicros;

    Freshness(LongSupplier random) {
        this.random = random;
    }

    boolean knows(Datagram datagram) {
        return run.equals(OptionalLong.of(datagram.run()));
    }

    /** Tells whether a datagram is of the believed run and new, and notes it. */
    boolean admits(Datagram datagram) {
        if (!knows(datagram) || datagram.counter() < seen.first() || !seen.add(datagram.counter())) {
            return false;
        }
        if (seen.size() > WINDOW) {
            seen.pollFirst();
        }
        return true;
    }

    /** Returns the nonce to send. It stays the same for a while, so that a slow answer still counts. */
    long challenge(long nowMicros) {
        if (!isWaiting(nowMicros)) {
            nonce = OptionalLong.of(random.getAsLong());
            nonceMicros = nowMicros;
        }
        return nonce.orElseThrow();
    }

    /** Believes the datagram's run if it returns the open nonce, and tells whether that run is new. */
    boolean proves(Datagram datagram, long returned, long nowMicros) {
        if (!isWaiting(nowMicros) || nonce.orElseThrow() != returned) {
            return false;
        }
        nonce = OptionalLong.empty();
        if (knows(datagram)) {
            return false;
        }
        run = OptionalLong.of(datagram.run());
        seen.clear();
        seen.add(datagram.counter());
        return true;
    }

    private boolean isWaiting(long nowMicros) {
        return nonce.isPresent() && nowMicros - nonceMicros <= NONCE_LIFE_MICROS;
    }
}
