/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.restconf;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.wayline.api.InvalidInputException;
import org.wayline.bench.plot.BarChart;
import org.wayline.bench.rig.Folders;
import org.wayline.bench.rig.Rig;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.Attachment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code bench restconf} command. See docs/benchmarks.md. */
@Command(name = "restconf", showDefaultValues = true,
    description = "Time of RPCs, and of a link failure under many LSPs, on a real controller. Needs no lab.")
public final class RestconfBenchmark implements Runnable {
    private static final int FEW_LSPS = 100;
    private static final int COMPUTES_PER_CREATE = 10;
    /** The controller's JVM takes some ten thousand requests to compile the way of an RPC. */
    private static final int WARM_UPS_PER_COMPUTE = 5;

    private final Terminal terminal;
    private final Folders folders;

    @Option(names = "--lsps", paramLabel = "N", description = "How many LSPs the full network holds.")
    int lsps = 10_000;

    @Option(names = "--samples", paramLabel = "N", description = "Timed creates in each network.")
    int samples = 200;

    @Option(names = "--attach", description = "Use the running controller on WAYLINE_PORT.")
    boolean attach;

    public RestconfBenchmark(Terminal terminal, Folders folders) {
        this.terminal = terminal;
        this.folders = folders;
    }

    @Override
    public void run() {
        InvalidInputException.checkRange("--lsps", lsps, 1, 100_000);
        InvalidInputException.checkRange("--samples", samples, 1, 10_000);
        folders.check();
        var backbone = folders.data().flatMap(Backbone::find)
            .orElseGet(() -> Backbone.generate(new SplittableRandom(1)));
        try (var rig = new Rig()) {
            terminal.note("Measuring RESTCONF on " + backbone.name() + ".");
            var controller = attach ? Attachment.fromEnvironment() : rig.startController();
            var stopwatch = new Stopwatch(controller);
            var prefix = "bench-" + ProcessHandle.current().pid();
            var few = new Subject(controller.restconf(), stopwatch, prefix + "-few", backbone);
            rig.atEnd(few::delete);
            var many = new Subject(controller.restconf(), stopwatch, prefix + "-many", backbone);
            rig.atEnd(many::delete);

            int computes = COMPUTES_PER_CREATE * samples;
            final var compute = Ratio.of(WARM_UPS_PER_COMPUTE * computes, computes, "yang-library-version",
                () -> stopwatch.get("yang-library-version"), "compute-sr-policy", few::computeSrPolicy);
            few.fill(FEW_LSPS);
            long start = System.nanoTime();
            many.fill(lsps);
            terminal.note("Placed " + lsps + " LSPs in " + Ratio.format(Stopwatch.millisSince(start) / 1000) + " s.");
            report(backbone, List.of(compute,
                Ratio.of(samples, samples, "create-lsp at " + FEW_LSPS, few::createLsp,
                    "create-lsp at " + lsps, many::createLsp)));
            failLinks(many);
        }
    }

    private void report(Backbone backbone, List<Ratio> ratios) {
        terminal.table(Ratio.table(ratios));
        terminal.note("Wrote " + folders.write("restconf.svg", BarChart.draw("RESTCONF on " + backbone.name(),
            "Dashed: the target, twice the left bar.", ratios.stream().map(Ratio::panel).toList())) + " and "
            + folders.write("restconf.csv",
                ratios.stream().map(Ratio::csv).collect(Collectors.joining("", "request,ms\n", ""))));
    }

    private void failLinks(Subject network) {
        var failures = new Failures(network.paths());
        var table = new Table("failed link", ">LSPs on it", ">new paths shown after, ms");
        failures.links().forEach(link -> table.row(link, network.lspsOn(link), Ratio.format(network.fail(link))));
        terminal.table(table);
        terminal.line(failures.verdict(network.paths()));
    }
}
