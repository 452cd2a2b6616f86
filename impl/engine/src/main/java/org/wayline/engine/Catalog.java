/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wayline.api.Names;

/**
 * The algorithms for one problem, by the names that operators select them with.
 *
 * @param <A> the interface of the problem
 */
public final class Catalog<A> {
    private final SortedMap<String, A> algorithms;
    private final A best;

    public Catalog(String defaultName, Map<String, A> algorithms) {
        this.algorithms = new TreeMap<>(algorithms);
        best = requireNonNull(algorithms.get(defaultName));
    }

    /** Returns the named algorithm, or the default if no name is given. An unknown name is invalid input. */
    public A select(Optional<String> name) {
        var algorithm = name.isPresent() ? algorithms.get(name.orElseThrow()) : best;
        if (algorithm == null) {
            throw Names.unknown("algorithm", name.orElseThrow(), "algorithm", algorithms.keySet());
        }
        return algorithm;
    }
}
