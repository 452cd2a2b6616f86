/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.qos;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wayline.bench.plot.BarChart;
import org.wayline.cli.text.Table;

/** Sets the algorithms' outcomes beside ECMP's. Each figure is the mean over the seeds. */
record Comparison(List<Outcome> outcomes) {
    static final String OURS = "exact";
    static final String PAPER = "aco";
    static final String BASELINE = "ecmp";
    static final List<String> ALGORITHMS = List.of(OURS, PAPER, BASELINE);

    private static final List<Goal> GOALS = List.of(
        new Goal("conversational p95 delay, ms", Outcome::conversationalP95Ms, 0.5, true),
        new Goal("background loss, %", Outcome::backgroundLoss, 0.5, true),
        new Goal("total throughput, Mbit/s", Outcome::throughputMbps, 1, false));

    Table table() {
        var table = new Table("", OURS, PAPER, BASELINE, OURS + "/" + BASELINE, PAPER + "/" + BASELINE, "target", "");
        for (var goal : GOALS) {
            row(table, goal.title(), goal.figure(), (goal.atMost() ? "at most " : "at least ") + goal.ratio(),
                verdict(goal));
        }
        row(table, "offered, Mbit/s", Outcome::offeredMbps, "", "");
        row(table, "mean delay of all classes, ms", Outcome::meanDelayMs, "", "");
        row(table, "loss of all classes, %", Outcome::totalLoss, "", "");
        return table;
    }

    /** Tells whether the ant colony has lower delay and lower loss than ECMP, over all classes. */
    String claim() {
        var figures = List.<ToDoubleFunction<Outcome>>of(Outcome::meanDelayMs, Outcome::totalLoss);
        boolean holds = figures.stream().allMatch(figure -> mean(PAPER, figure) < mean(BASELINE, figure));
        return "The paper's claim, that aco has lower delay and loss than ECMP, " + (holds ? "holds" : "does not hold")
            + " in the mean. Of " + samples(PAPER, Outcome::totalLoss).size() + " seeds, its delay was lower in "
            + wins(figures.getFirst()) + " and its loss in " + wins(figures.getLast()) + ".";
    }

    String plot(String title) {
        return BarChart.draw(title, "Bars: mean over the seeds. Dots: each seed. Dashed: the target for " + OURS + ".",
            GOALS.stream().map(goal -> new BarChart.Panel(goal.title(), goal.ratio() * mean(BASELINE, goal.figure()),
                ALGORITHMS.stream().map(name -> new BarChart.Series(name, samples(name, goal.figure()))).toList()))
                .toList());
    }

    String csv() {
        return outcomes.stream().map(each -> each.algorithm() + "," + each.seed() + DoubleStream.of(
                each.conversationalP95Ms(), each.backgroundLoss(), each.throughputMbps(), each.offeredMbps(),
                each.meanDelayMs(), each.totalLoss()).mapToObj(value -> "," + format(value))
                .collect(Collectors.joining()) + "\n")
            .collect(Collectors.joining("", "algorithm,seed,conversational-p95-ms,background-loss-percent,"
                + "throughput-mbps,offered-mbps,mean-delay-ms,loss-percent\n", ""));
    }

    static String format(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.3f", value) : "-";
    }

    private String verdict(Goal goal) {
        double baseline = mean(BASELINE, goal.figure());
        if (baseline <= 0 || !Double.isFinite(baseline)) {
            return "not shown";
        }
        double ratio = mean(OURS, goal.figure()) / baseline;
        return (goal.atMost() ? ratio <= goal.ratio() : ratio >= goal.ratio()) ? "met" : "MISSED";
    }

    private void row(Table table, String title, ToDoubleFunction<Outcome> figure, String target, String verdict) {
        double ours = mean(OURS, figure);
        double paper = mean(PAPER, figure);
        double baseline = mean(BASELINE, figure);
        table.row(title, format(ours), format(paper), format(baseline), format(ours / baseline),
            format(paper / baseline), target, verdict);
    }

    private long wins(ToDoubleFunction<Outcome> figure) {
        var paper = samples(PAPER, figure);
        var baseline = samples(BASELINE, figure);
        return IntStream.range(0, paper.size()).filter(i -> paper.get(i) < baseline.get(i)).count();
    }

    private double mean(String algorithm, ToDoubleFunction<Outcome> figure) {
        return samples(algorithm, figure).stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    private List<Double> samples(String algorithm, ToDoubleFunction<Outcome> figure) {
        return outcomes.stream().filter(each -> each.algorithm().equals(algorithm))
            .sorted(Comparator.comparingLong(Outcome::seed)).map(figure::applyAsDouble).toList();
    }

    /** A bound on the ratio of our figure to the baseline's. */
    private record Goal(String title, ToDoubleFunction<Outcome> figure, double ratio, boolean atMost) {
    }
}
