/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.util.List;
import org.wayline.bench.rig.Folders;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import org.wayline.engine.graph.Graph;

/** The speed part of {@code bench lsp} and {@code bench sr}. See docs/benchmarks.md. */
public final class Speed {
    private final Terminal terminal;
    private final Folders folders;
    private final List<String> sources;
    private final Figures figures = new Figures();

    public Speed(Terminal terminal, Folders folders) {
        this.terminal = terminal;
        this.folders = folders;
        sources = Networks.sources(folders.data(), terminal::note);
    }

    public void lsp() {
        save("lsp", compare(Solver.LSP));
    }

    public void sr() {
        var report = compare(Solver.SR);
        measure("the tables", Fork.TABLES, sources);
        show(report.tables());
        // The largest comes first, and warms the JVM for the rest.
        measure("large networks", Fork.SCALE, SpeedReport.SCALES.reversed());
        show(report.scale());
        save("sr", report);
    }

    private SpeedReport compare(Solver ours) {
        // Bad data is refused here, where the message reaches the user as it is.
        sources.forEach(source -> Query.draw(Graph.of(Networks.load(source)), 1));
        var report = new SpeedReport(figures, sources, ours);
        report.solvers().forEach(solver -> measure(solver.words, solver.name(), sources));
        show(report.queries());
        show(report.answers());
        return report;
    }

    private void measure(String words, String task, List<String> networks) {
        terminal.note("Timing " + words);
        figures.read(Fork.run(task, networks));
    }

    private void show(Table table) {
        terminal.table(table);
        terminal.line("");
    }

    private void save(String name, SpeedReport report) {
        terminal.line("Plot: " + folders.write(name + "-speed.svg", report.plot()));
        terminal.line("Each figure: " + folders.write(name + "-speed.csv", figures.csv()));
    }
}
