/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.optimize;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.wayline.bench.failures.FailureTiming;
import org.wayline.bench.rig.Folders;
import org.wayline.bench.rig.RepetitaFiles;
import org.wayline.bench.rig.RepetitaFiles.Instance;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import org.wayline.engine.planning.optimize.Goal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code bench optimize} command. See docs/benchmarks.md. */
@Command(name = "optimize", showDefaultValues = true,
    description = "Worst utilization and policies of the optimizer, and the time of failure simulation. Needs no lab.")
public final class OptimizeBenchmark implements Runnable {
    private static final List<Integer> GENERATED = List.of(30, 100, 200);

    private final Terminal terminal;
    private final Folders folders;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the search.")
    long seed = 1;

    public OptimizeBenchmark(Terminal terminal, Folders folders) {
        this.terminal = terminal;
        this.folders = folders;
    }

    @Override
    public void run() {
        folders.check();
        var rows = new ArrayList<Row>();
        folders.data().ifPresent(folder -> {
            var instances = RepetitaFiles.read(folder, 1, Published.ALL.stream().mapToInt(Published::nodes).max()
                .orElseThrow(), terminal::note);
            Published.ALL.forEach(rivals -> find(instances, rivals).ifPresentOrElse(
                found -> rows.add(measure(rivals.name(), rivals.nodes(), Optional.of(found.file()),
                    Optional.of(rivals))),
                () -> terminal.note("--data has no " + rivals.name() + " with its demands")));
        });
        if (rows.isEmpty()) {
            GENERATED.forEach(size -> rows.add(measure("generated-" + size, size, Optional.empty(), Optional.empty())));
        }
        terminal.progress("");
        var lines = report(rows);
        lines.forEach(terminal::line);
        folders.write("optimize.txt", String.join("\n", lines) + "\n");
        terminal.line("");
        FailureTiming.run(folders.data(), terminal);
    }

    static List<String> report(List<Row> rows) {
        var table = new Table("network", ">ECMP", ">SRLS*", ">srte-ls*", ">LP*", ">Wayline", ">bound", ">policies",
            ">share", ">ms", "utilization", "thrift");
        rows.forEach(row -> table.row(row.cells()));
        var lines = new ArrayList<>(List.of("The worst utilization after at most " + Run.MILLIS + " ms, with "
            + Goal.USUAL_SIDS + " segments and a heap of 2 GB, recomputed from the policies.", ""));
        lines.addAll(table.lines());
        lines.add("");
        lines.add(rows.stream().anyMatch(row -> row.rivals.isPresent())
            ? "* Published figures, not measured in this run. Targets: within 0.002 of the better rival, and half of "
                + "SRLS's policies."
            : "Generated networks have no rivals' figures; --data with REPETITA's files compares with them.");
        lines.add("Target: each plan comes within " + Run.MILLIS + " ms: "
            + verdict(rows.stream().allMatch(row -> row.figures.millis() <= Run.MILLIS)) + ".");
        return lines;
    }

    /** Rocketfuel's networks are in REPETITA twice. The figures are for those whose name ends in _real_hard. */
    private static Optional<Instance> find(List<Instance> instances, Published rivals) {
        return instances.stream().filter(each -> each.network().nodes().size() == rivals.nodes()
            && List.of(rivals.name(), rivals.name() + "_real_hard").contains(each.name())).findFirst();
    }

    private Row measure(String name, int nodes, Optional<Path> file, Optional<Published> rivals) {
        terminal.progress("Optimizing " + name);
        return new Row(name, Run.fork(seed, nodes, file), rivals);
    }

    private static String verdict(boolean met) {
        return met ? "met" : "MISSED";
    }

    record Row(String name, Figures figures, Optional<Published> rivals) {
        String[] cells() {
            return new String[] {
                name, decimal(figures.ecmp()), rival(each -> decimal(each.srls())),
                rival(each -> decimal(each.srteLs())),
                rival(each -> each.lp().isPresent() ? decimal(each.lp().orElseThrow()) : ""),
                decimal(figures.utilization()), decimal(figures.bound()), Integer.toString(figures.policies()),
                String.format(Locale.ROOT, "%.1f%%", 100.0 * figures.policies() / Math.max(1, figures.demands())),
                Long.toString(figures.millis()),
                rival(each -> decimal(each.mostUtilization()) + ": "
                    + verdict(figures.utilization() <= each.mostUtilization())),
                rival(each -> each.mostPolicies().stream()
                    .mapToObj(most -> most + ": " + verdict(figures.policies() <= most)).findFirst().orElse("")),
            };
        }

        private String rival(Function<Published, String> cell) {
            return rivals.map(cell).orElse("");
        }

        private static String decimal(double value) {
            return String.format(Locale.ROOT, "%.3f", value);
        }
    }
}
