/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.chain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.bench.rig.Folders;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code bench chain} command. See docs/benchmarks.md. */
@Command(name = "chain", showDefaultValues = true,
    description = "Cost, time, tables and load of the service chain algorithms. Needs no lab.")
public final class ChainBenchmark implements Runnable {
    private static final int LONGEST = 10;
    private static final double MAX_DIJKSTRAS = 5;
    /** The paper's table 4: alpha over beta for 2, 4, 6, 8 and 10 functions. */
    private static final List<String> PAPERS_WEIGHTS = List.of("1.49", "2.16", "3.03", "4.11", "5.30");

    private final Terminal terminal;
    private final Folders folders;
    @Option(names = "--seeds", paramLabel = "N", description = "How many networks for each number of functions.")
    int seeds = 20;
    @Option(names = "--first-seed", paramLabel = "N", description = "The seed of the first.")
    long firstSeed = 1;

    public ChainBenchmark(Terminal terminal, Folders folders) {
        this.terminal = terminal;
        this.folders = folders;
    }

    @Override
    public void run() {
        InvalidInputException.checkRange("--seeds", seeds, 1, 100);
        folders.check();
        var sizes = new Table(">functions", ">alpha/beta", ">paper's", ">entries per node", ">adverts");
        var report = new ArrayList<String>();
        var verdicts = new ArrayList<String>();
        for (int length : List.of(2, 4, 6, 8, LONGEST)) {
            var samples = LongStream.range(0, seeds).mapToObj(seed -> Sample.draw(firstSeed + seed, length)).toList();
            var contenders = Contender.all(samples);
            var trials = new LinkedHashMap<String, Trial>();
            contenders.forEach(contender -> trials.put(contender.name(), Trial.run(samples, contender)));
            // The paper's watch computes the optimum in order to judge, so its time would say nothing.
            var micros = Timing.micros(samples,
                contenders.stream().filter(contender -> !Contender.PAPERS.equals(contender.name())).toList());
            print(report, table(length, trials, micros).lines());
            sizes.row(Integer.toString(length), text("%.2f", mean(samples, each -> each.tables().weightRatio())),
                PAPERS_WEIGHTS.get(length / 2 - 1), text("%.0f", mean(samples, ChainBenchmark::entriesPerNode)),
                text("%.0f", mean(samples, each -> each.tables().adverts())));
            if (length == LONGEST) {
                verdicts.addAll(verdicts(trials, micros));
            }
        }
        print(report, sizes.lines());
        print(report, verdicts);
        terminal.line("Figures: " + folders.write("chain.txt", String.join("\n", report)));
    }

    static List<String> verdicts(Map<String, Trial> trials, Map<String, Double> micros) {
        var usual = trials.get(Contender.UNWATCHED);
        double exact = micros.get(Contender.EXACT);
        double dijkstras = exact / micros.get(Timing.DIJKSTRA);
        return List.of(
            text("Paper: of default paths for 10 functions, 70%% are within 1.3 times the optimum and 90%% within 1.4. "
                + "Here: %.0f%% and %.0f%%.", 100 * usual.within(1.3), 100 * usual.within(1.4)),
            text("Paper: cdsp answers in half the time of the fastest central method. Here: %.2f of exact's time.",
                micros.get(Contender.TAUGHT) / exact),
            text("Target: exact for 10 functions takes at most %.0f JGraphT Dijkstras: %.1f us against %.1f, %.2f, %s.",
                MAX_DIJKSTRAS, exact, micros.get(Timing.DIJKSTRA), dijkstras,
                dijkstras <= MAX_DIJKSTRAS ? "met" : "MISSED"));
    }

    private void print(List<String> report, List<String> lines) {
        Stream.concat(lines.stream(), Stream.of("")).forEach(line -> {
            report.add(line);
            terminal.line(line);
        });
        terminal.flush();
    }

    private static Table table(int length, Map<String, Trial> trials, Map<String, Double> micros) {
        var table = new Table(length + " functions", ">mean", ">p50", ">p90", ">max", ">% <=1.3", ">% <=1.4",
            ">% corrected", ">CPU us", ">instance load", ">node load");
        trials.forEach((name, trial) -> table.row(name, text("%.3f", trial.mean()), text("%.2f", trial.quantile(0.5)),
            text("%.2f", trial.quantile(0.9)), text("%.2f", trial.quantile(1)), text("%.1f", 100 * trial.within(1.3)),
            text("%.1f", 100 * trial.within(1.4)), text("%.1f", 100 * trial.corrected()),
            micros.containsKey(name) ? text("%.1f", micros.get(name)) : "", text("%.1f", trial.instanceLoad()),
            text("%.1f", trial.nodeLoad())));
        return table;
    }

    private static double entriesPerNode(Sample sample) {
        var nodes = sample.scene().graph().network().nodes();
        var keys = Stream.concat(Stream.of(Optional.<String>empty()),
            sample.requests().getFirst().functions().stream().map(Optional::of)).toList();
        return (double) nodes.stream().flatMap(node -> nodes.stream().flatMap(end -> keys.stream()
            .flatMap(key -> sample.tables().next(node.id(), key, end.id()).stream()))).count() / nodes.size();
    }

    private static double mean(List<Sample> samples, ToDoubleFunction<Sample> figure) {
        return samples.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
