/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.restconf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wayline.bench.plot.BarChart;
import org.wayline.cli.text.Table;

/** The times of a request and of its baseline, in milliseconds, taken in turns so that both meet the same machine. */
record Ratio(Times baseline, Times measured) {
    private static final double TARGET = 2;
    /** A turn is several requests, so that the work which one leaves behind delays its own kind. */
    private static final int TURN = 10;

    static Ratio of(int warmUp, int samples, String baselineName, DoubleSupplier baseline, String name,
            DoubleSupplier measured) {
        var first = new ArrayList<Double>();
        var second = new ArrayList<Double>();
        while (first.size() < warmUp + samples) {
            DoubleStream.generate(baseline).limit(TURN).forEach(first::add);
            DoubleStream.generate(measured).limit(TURN).forEach(second::add);
        }
        return new Ratio(new Times(baselineName, first.subList(warmUp, warmUp + samples)),
            new Times(name, second.subList(warmUp, warmUp + samples)));
    }

    static Table table(List<Ratio> ratios) {
        var table = new Table("", ">median, ms", ">p99, ms", ">ratio", "target: at most " + (int) TARGET);
        for (var ratio : ratios) {
            ratio.baseline.addTo(table, "", "");
            ratio.measured.addTo(table, format(ratio.value()), ratio.isMet() ? "met" : "MISSED");
        }
        return table;
    }

    double value() {
        return measured.percentile(50) / baseline.percentile(50);
    }

    boolean isMet() {
        return value() <= TARGET;
    }

    BarChart.Panel panel() {
        return new BarChart.Panel("median, ms", TARGET * baseline.percentile(50), Stream.of(baseline, measured)
            .map(times -> new BarChart.Series(times.name(), List.of(times.percentile(50)))).toList());
    }

    String csv() {
        return Stream.of(baseline, measured).flatMap(times -> times.millis().stream()
            .map(millis -> times.name() + "," + format(millis) + "\n")).collect(Collectors.joining());
    }

    static String format(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    record Times(String name, List<Double> millis) {
        /** Returns the sample of the nearest rank. */
        double percentile(int percent) {
            return millis.stream().sorted().toList().get(Math.ceilDiv(percent * millis.size(), 100) - 1);
        }

        private void addTo(Table table, String ratio, String verdict) {
            table.row(name, format(percentile(50)), format(percentile(99)), ratio, verdict);
        }
    }
}
