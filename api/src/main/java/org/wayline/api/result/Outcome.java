/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.result;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import java.util.function.Function;

/**
 * The answer to a request. "No path" is an answer, not an error.
 *
 * @param <T> the kind of path
 */
public sealed interface Outcome<T> {
    /** Returns this outcome with its path, if it has one, converted. */
    default <U> Outcome<U> map(Function<? super T, ? extends U> conversion) {
        return switch (this) {
            case Found<T> found -> new Found<>(conversion.apply(found.path()));
            case NoPath<T> none -> none.retyped();
        };
    }

    /** A path that meets the request. */
    record Found<T>(T path) implements Outcome<T> {
        public Found {
            requireNonNull(path);
        }
    }

    /**
     * No path meets the request.
     *
     * @param binding the constraint that stands in the way
     * @param nearest the nearest value of that constraint that would work with the others unchanged, in its unit
     * @param reason the same in words, with the alternatives
     */
    record NoPath<T>(Constraint binding, OptionalLong nearest, String reason) implements Outcome<T> {
        public NoPath {
            requireNonNull(binding);
            requireNonNull(nearest);
            requireNonNull(reason);
        }

        /** Returns the same answer for another kind of path. */
        public <U> NoPath<U> retyped() {
            return new NoPath<>(binding, nearest, reason);
        }
    }
}
