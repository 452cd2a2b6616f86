/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.wayline.api.result.ChainPath;
import org.wayline.engine.chain.ChainAlgorithm;
import org.wayline.engine.chain.ChainScene;

/**
 * What one contender did on all samples.
 *
 * @param ratios each walk's cost over the optimum in the empty network, in rising order
 * @param corrected the share of those walks that are corrections
 * @param instanceLoad the chains at the busiest instance once {@link #BOOKED} are in place, as a mean over the samples
 * @param nodeLoad the same for the node whose instances serve most chains
 */
record Trial(List<Double> ratios, double corrected, double instanceLoad, double nodeLoad) {
    static final int BOOKED = 30;

    static Trial run(List<Sample> samples, Contender contender) {
        var ratios = new ArrayList<Double>();
        double corrected = 0;
        double instanceLoad = 0;
        double nodeLoad = 0;
        for (int index = 0; index < samples.size(); index++) {
            var sample = samples.get(index);
            var algorithm = contender.algorithms().get(index);
            var exact = sample.algorithm(Contender.EXACT);
            for (var request : sample.measured()) {
                var path = Sample.path(algorithm, sample.scene(), request);
                ratios.add((double) path.forward().cost()
                    / Sample.path(exact, sample.scene(), request).forward().cost());
                corrected += contender.corrects() && path.proven() ? 1 : 0;
            }
            var walks = book(sample, algorithm);
            var network = sample.scene().graph().network();
            instanceLoad += busiest(walks, id -> id);
            nodeLoad += busiest(walks, id -> network.instance(id).orElseThrow().node());
        }
        Collections.sort(ratios);
        return new Trial(ratios, corrected / ratios.size(), instanceLoad / samples.size(), nodeLoad / samples.size());
    }

    double mean() {
        return ratios.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    double quantile(double share) {
        return ratios.get((int) Math.ceil(share * ratios.size()) - 1);
    }

    double within(double ratio) {
        return (double) ratios.stream().filter(each -> each <= ratio).count() / ratios.size();
    }

    private static List<ChainPath.Walk> book(Sample sample, ChainAlgorithm algorithm) {
        var empty = sample.scene();
        var served = new HashMap<String, Integer>();
        var walks = new ArrayList<ChainPath.Walk>();
        for (var request : sample.measured().subList(0, BOOKED)) {
            var scene = new ChainScene(empty.graph(), empty.reservations(), served, empty.settings());
            walks.add(Sample.path(algorithm, scene, request).forward());
            walks.getLast().instances().forEach(id -> served.merge(id, 1, Integer::sum));
        }
        return walks;
    }

    private static long busiest(List<ChainPath.Walk> walks, UnaryOperator<String> place) {
        return Collections.max(walks.stream().flatMap(walk -> walk.instances().stream().map(place).distinct())
            .collect(Collectors.groupingBy(id -> id, Collectors.counting())).values());
    }
}
