/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.bench.plot.BarChart;
import org.wayline.cli.text.Table;

/** The tables and plot of one of our solvers beside its rivals. */
record SpeedReport(Figures figures, List<String> sources, Solver ours) {
    static final List<String> SCALES = List.of("300", "3000");

    private static final double MIB = 1 << 20;
    private static final double REPAIR_SHARE = 0.1;

    List<Solver> solvers() {
        return List.of(ours, Solver.SAMCRA, Solver.DIJKSTRA);
    }

    Table queries() {
        var table = new Table("network", "bound", "per query", ">" + ours.words + ", us", ">SAMCRA, us", ">JGraphT, us",
            ">SAMCRA / ours", "target");
        for (var source : sources) {
            for (var slack : Figures.SLACKS) {
                for (var what : List.of("median", "p99")) {
                    var times = solvers().stream().map(solver -> figures.get(source, slack, solver, what)).toList();
                    double ratio = times.get(1) / times.get(0);
                    table.row(Networks.name(source), slack, what, tenths(times.get(0)), tenths(times.get(1)),
                        tenths(times.get(2)), tenths(ratio),
                        verdict("at least " + target(what), ratio >= target(what)));
                }
            }
        }
        return table;
    }

    /** Returns for how many queries each solver gave a path that passed its check. */
    Table answers() {
        var table = new Table("paths found, of " + Query.COUNT, "bound", ">" + ours.words, ">SAMCRA", ">JGraphT");
        for (var source : sources) {
            for (var slack : Figures.SLACKS) {
                table.row(Stream.concat(Stream.of(Networks.name(source), slack), solvers().stream()
                    .map(solver -> whole(figures.get(source, slack, solver, "found")))).toArray(String[]::new));
            }
        }
        return table;
    }

    Table tables() {
        var table = new Table("tables", ">cold, ms", ">after one delay changes, ms", ">share", "target");
        for (var source : sources) {
            double cold = figures.get(source, "cold");
            double repair = figures.get(source, "repair");
            table.row(Networks.name(source), millis(cold), millis(repair), tenths(100 * repair / cold) + "%",
                verdict("at most 10%", repair <= REPAIR_SHARE * cold));
        }
        return table;
    }

    Table scale() {
        var table = new Table("in a 2 GB heap", ">heap, MiB", ">cold, ms", ">one change, ms", ">LSP median / p99, us",
            ">found", ">SR median / p99, us", ">found");
        for (var source : SCALES) {
            var cells = new ArrayList<>(List.of(Networks.name(source), whole(figures.get(source, "scale heap") / MIB),
                millis(figures.get(source, "scale cold")), millis(figures.get(source, "scale repair"))));
            for (var solver : List.of(Solver.LSP, Solver.SR)) {
                cells.add(whole(figures.get(source, "scale", solver, "median")) + " / "
                    + whole(figures.get(source, "scale", solver, "p99")));
                cells.add(whole(figures.get(source, "scale", solver, "found")));
            }
            table.row(cells.toArray(String[]::new));
        }
        return table;
    }

    String plot() {
        return BarChart.draw("Microseconds per query",
            "A dot is one delay bound. The dashed line is the target for the mean of both.",
            sources.stream().flatMap(source -> Stream.of("median", "p99").map(what -> new BarChart.Panel(
                Networks.name(source) + ", " + what,
                samples(source, Solver.SAMCRA, what).stream().collect(Collectors.averagingDouble(time -> time))
                    / target(what),
                solvers().stream().map(solver -> new BarChart.Series(solver.words, samples(source, solver, what)))
                    .toList()))).toList());
    }

    private List<Double> samples(String source, Solver solver, String what) {
        return Figures.SLACKS.stream().map(slack -> figures.get(source, slack, solver, what)).toList();
    }

    /** Returns how many times faster than SAMCRA ours is meant to be. */
    private int target(String what) {
        if (ours == Solver.LSP) {
            return 5;
        }
        return what.equals("median") ? 3 : 1;
    }

    private static String verdict(String target, boolean met) {
        return target + (met ? ": met" : ": MISSED");
    }

    private static String millis(double micros) {
        return String.format(Locale.ROOT, "%.2f", micros / 1000);
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    private static String whole(double value) {
        return Long.toString(Math.round(value));
    }
}
