/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A query in one contender's terms.
 *
 * @param timed the work that is timed
 * @param check whether an answer is a path that meets the query
 */
record Call<T>(Supplier<T> timed, Predicate<T> check) {
    boolean findsPath() {
        return check.test(timed.get());
    }
}
