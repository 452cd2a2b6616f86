/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain.cdsp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The paper's "statistical method", which it names and does not describe. For each length of chain, this keeps what
 * the admitted walks cost against what formula 13 expected, and scales the formula by that. Being a ratio, it stays
 * of use when the network changes. Thread-safe.
 */
final class Statistics {
    /** The chains of one length that must be seen before they count. */
    static final int ENOUGH = 20;
    /** The weight that the past keeps at each admission, which makes a memory of about 100 chains. */
    private static final double KEPT = 0.99;

    private final Map<Integer, Sums> byLength = new ConcurrentHashMap<>();

    void learn(int length, double cost, double expected) {
        byLength.merge(length, new Sums(1, cost, expected),
            (old, one) -> new Sums(old.count() + 1, KEPT * old.cost() + cost, KEPT * old.expected() + expected));
    }

    /** Returns what to multiply formula 13 by. */
    double factor(int length) {
        var sums = byLength.get(length);
        return sums == null || sums.count() < ENOUGH || sums.expected() <= 0 ? 1 : sums.cost() / sums.expected();
    }

    private record Sums(long count, double cost, double expected) {
    }
}
