/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.chain;

import java.util.List;
import java.util.function.Function;
import org.wayline.engine.chain.ChainAlgorithm;
import org.wayline.engine.chain.cdsp.Cdsp;

/** A way to choose walks, with one algorithm for each {@link Sample}, in their order. */
record Contender(String name, List<ChainAlgorithm> algorithms) {
    static final String UNWATCHED = "cdsp, tables alone";
    static final String PAPERS = "cdsp, 1.3 x optimum";
    static final String FORMULA = "cdsp, formula 13";
    static final String TAUGHT = "cdsp, statistics";
    static final String EXACT = "exact";

    static List<Contender> all(List<Sample> samples) {
        return List.of(of("greedy", samples, sample -> sample.algorithm("greedy")),
            of(UNWATCHED, samples, Sample::unwatched), of(PAPERS, samples, Contender::allKnowing),
            of(FORMULA, samples, sample -> sample.algorithm("cdsp")), of(TAUGHT, samples, Sample::taught),
            of(EXACT, samples, sample -> sample.algorithm(EXACT)));
    }

    /** Tells whether its proven walks are corrections. */
    boolean corrects() {
        return List.of(PAPERS, FORMULA, TAUGHT).contains(name);
    }

    private static Contender of(String name, List<Sample> samples, Function<Sample, ChainAlgorithm> algorithm) {
        return new Contender(name, samples.stream().map(algorithm).toList());
    }

    /** Returns the watch of the paper's simulation, which knows the optimum of every request. */
    private static ChainAlgorithm allKnowing(Sample sample) {
        var exact = sample.algorithm(EXACT);
        var cdsp = new Cdsp(sample.tables(), exact);
        return (scene, request) -> exact.compute(scene, request).map(best -> cdsp.defaultPath(scene, request)
            .filter(path -> path.forward().cost() <= scene.settings().threshold() * best.forward().cost())
            .orElse(best));
    }
}
