/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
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
        return find(name)
            .orElseThrow(() -> Names.unknown("algorithm", name.orElseThrow(), "algorithm", algorithms.keySet()));
    }

    public Optional<A> find(Optional<String> name) {
        return name.isPresent() ? name.map(algorithms::get) : Optional.of(best);
    }

    public List<String> names() {
        return List.copyOf(algorithms.keySet());
    }
}
