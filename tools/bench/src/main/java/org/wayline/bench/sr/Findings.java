/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.bench.plot.BarChart;
import org.wayline.cli.text.Table;

/** The tables, verdicts and plot of a run. */
record Findings(List<Sample> samples) {
    private static final double FEWEST_MORE_HOPS = 4.7;
    private static final double MOST_MORE_HOPS = 23.5;

    /** Returns the mean of one figure, for each network and load. */
    Table table(String title, ToDoubleFunction<Sample> figure) {
        var table = new Table(Stream.concat(Stream.of(title, ">load"),
            Stream.of(Contender.values()).map(each -> ">" + each.words())).toArray(String[]::new));
        by(sample -> List.of(sample.topology().name(), sample.peakPercent() + "%")).forEach((key, part) ->
            table.row(Stream.concat(key.stream(), Stream.of(Contender.values())
                .map(each -> format("%.2f", part.mean(each, figure)))).toArray(String[]::new)));
        return table;
    }

    /** Returns each claim beside what was found. A claim of less delay reproduces if at least as much is saved. */
    Table claims() {
        var table = new Table("claim", "networks", ">thesis", ">model", "by load", "reproduces", ">exact");
        var kinds = by(sample -> sample.topology().kind());
        kinds.forEach((kind, part) ->
            part.delayClaim(table, kind, kind.centralisedClaim, Contender.WAYPOINTS, Contender.BANDWIDTH));
        kinds.forEach((kind, part) ->
            part.delayClaim(table, kind, kind.distributedClaim, Contender.DISTRIBUTED, Contender.SHORTEST));
        kinds.forEach((kind, part) -> {
            ToDoubleFunction<Findings> more = some -> some.change(Contender.DISTRIBUTED, Contender.SHORTEST,
                Sample::hops);
            double found = more.applyAsDouble(part);
            table.row("distributed, hops against shortest", kind.words,
                percent(FEWEST_MORE_HOPS) + " to " + percent(MOST_MORE_HOPS), percent(found), part.byLoad(more),
                found > MOST_MORE_HOPS ? "no: more" : found < FEWEST_MORE_HOPS ? "no: fewer" : "yes",
                percent(part.change(Contender.EXACT, Contender.SHORTEST, Sample::hops)));
        });
        return table;
    }

    String target() {
        long beaten = samples.stream().filter(Sample::beatsExact).count();
        return "Target: exact never has a higher worst delay than another, even with no more SIDs than that one used: "
            + (beaten == 0 ? "met for all " + of(Contender.EXACT).count() + " pairs."
                : "MISSED for " + beaten + " lists.");
    }

    Stream<String> fallbacks() {
        return Stream.of(Contender.values()).filter(each -> of(each).anyMatch(Sample::fellBack))
            .map(each -> each.words() + " had no list for " + of(each).filter(Sample::fellBack).count()
                + " pairs, which count with their shortest path.");
    }

    String plot() {
        return BarChart.draw("Mean delay as a percentage of the shortest path's",
            "From the queueing model. A dot is one network at one load.",
            by(sample -> sample.topology().kind()).entrySet().stream().map(kind -> new BarChart.Panel(
                kind.getKey().words, 100, Stream.of(Contender.values()).skip(1).map(each -> new BarChart.Series(
                    each.words(), kind.getValue().cells()
                        .map(cell -> 100 + cell.change(each, Contender.SHORTEST, Sample::meanMs)).toList())).toList()))
                .toList());
    }

    String csv() {
        var lines = new StringJoiner("\n", "", "\n")
            .add("network,load_percent,seed,algorithm,mean_ms,worst_ms,hops,sids");
        by(sample -> List.of(sample.topology().name(), sample.peakPercent(), sample.seed())).values().forEach(run -> {
            var first = run.samples.getFirst();
            for (var each : Contender.values()) {
                lines.add(format("%s,%d,%d,%s,%.4f,%.4f,%.3f,%.3f",
                    first.topology().name().replaceAll("^[^\\p{L}\\p{N}]|[^\\p{L}\\p{N} ._-]", "_"),
                    first.peakPercent(), first.seed(), each.words(), run.mean(each, Sample::meanMs),
                    run.mean(each, Sample::worstMs), run.mean(each, Sample::hops), run.mean(each, Sample::sids)));
            }
        });
        return lines.toString();
    }

    private void delayClaim(Table table, Topology.Kind kind, double claim, Contender contender, Contender control) {
        double found = change(contender, control, Sample::meanMs);
        table.row(contender.words() + ", delay against " + control.words(), kind.words, "-" + claim + "%",
            percent(found), byLoad(some -> some.change(contender, control, Sample::meanMs)),
            found <= -claim ? "yes" : found < 0 ? "no: smaller" : "no: no gain",
            percent(change(Contender.EXACT, control, Sample::meanMs)));
    }

    /** Returns the change in percent. Each network and load counts alike, however long its delays. */
    private double change(Contender contender, Contender control, ToDoubleFunction<Sample> figure) {
        return cells().mapToDouble(cell -> 100 * (cell.mean(contender, figure) / cell.mean(control, figure) - 1))
            .average().orElseThrow();
    }

    private String byLoad(ToDoubleFunction<Findings> figure) {
        return by(Sample::peakPercent).values().stream().map(part -> percent(figure.applyAsDouble(part)))
            .collect(Collectors.joining(" "));
    }

    private Stream<Findings> cells() {
        return by(sample -> List.of(sample.topology().name(), sample.peakPercent())).values().stream();
    }

    private double mean(Contender contender, ToDoubleFunction<Sample> figure) {
        return of(contender).mapToDouble(figure).average().orElseThrow();
    }

    private Stream<Sample> of(Contender contender) {
        return samples.stream().filter(sample -> sample.contender() == contender);
    }

    private <K> Map<K, Findings> by(Function<Sample, K> key) {
        return samples.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new,
            Collectors.collectingAndThen(Collectors.toList(), Findings::new)));
    }

    private static String percent(double value) {
        return format("%+.1f%%", value);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
