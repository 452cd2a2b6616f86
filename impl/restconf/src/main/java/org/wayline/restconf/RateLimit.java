/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A token bucket for each client, kept as the time at which it is full again. Thread-safe. */
final class RateLimit {
    static final int BURST_SECONDS = 5;

    private static final int MOST_CLIENTS = 10_000;

    /** The client that was silent longest comes first. */
    private final Map<String, Long> fullAt = new LinkedHashMap<>(16, 0.75f, true);
    private final int perSecond;
    private final LongSupplier nanoClock;

    RateLimit(int perSecond, LongSupplier nanoClock) {
        this.perSecond = perSecond;
        this.nanoClock = nanoClock;
    }

    /** Counts a request, or refuses it. A refused one is not counted. */
    synchronized Optional<Refusal> admit(String client) {
        long now = nanoClock.getAsLong();
        long owed = Math.max(0, fullAt.getOrDefault(client, now) - now) + TimeUnit.SECONDS.toNanos(1) / perSecond;
        if (owed > TimeUnit.SECONDS.toNanos(BURST_SECONDS)) {
            return Optional.of(Refusal.busy(
                String.format(Locale.ROOT, "the limit of %,d requests a second from one address is exceeded",
                    perSecond)));
        }
        fullAt.put(client, now + owed);
        if (fullAt.size() > MOST_CLIENTS) {
            fullAt.remove(fullAt.keySet().iterator().next());
        }
        return Optional.empty();
    }
}
