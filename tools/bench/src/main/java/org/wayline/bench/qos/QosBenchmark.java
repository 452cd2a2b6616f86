/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.qos;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Units;
import org.wayline.bench.rig.Folders;
import org.wayline.bench.rig.Rig;
import org.wayline.bench.rig.Seeds;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.Attachment;
import org.wayline.lab.Lab;
import org.wayline.lab.Plan;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Report;
import org.wayline.lab.traffic.Traffic;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Offers the same traffic to each QoS algorithm on a congested fat-tree. See docs/benchmarks.md. */
@Command(name = "qos", showDefaultValues = true,
    description = "Delay, loss and throughput of QoS policies beside ECMP, and repair time, on Open vSwitch.")
public final class QosBenchmark implements Runnable {
    private final Terminal terminal;
    private final Folders folders;

    @Mixin
    Seeds seeds = new Seeds();
    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Traffic before each measurement.")
    int warmUpSeconds = 24;
    @Option(names = "--duration", paramLabel = "SECONDS", description = "The length of each measurement.")
    int seconds = 6;
    @Option(names = "--pairs", paramLabel = "N", description = "Pairs of edge switches with traffic, up to 8.")
    int pairs = 6;
    @Option(names = "--rate", paramLabel = "RATE", converter = Quantity.Bandwidth.class, description = "Each link's "
        + "rate, such as 4M. The traffic scales with it.", showDefaultValue = CommandLine.Help.Visibility.NEVER)
    long rateKbps = 2000;
    @Option(names = "--attach", description = "Use the running controller on WAYLINE_PORT, which has no switches yet.")
    boolean attach;

    public QosBenchmark(Terminal terminal, Folders folders) {
        this.terminal = terminal;
        this.folders = folders;
    }

    @Override
    public void run() {
        var chosen = seeds.list();
        if (seconds < 1 || warmUpSeconds < 0 || pairs < 1 || pairs > Workload.EDGES || rateKbps < 500) {
            throw new InvalidInputException("--duration must be 1 or more, --warm-up 0 or more, --pairs from 1 to 8, "
                + "and --rate 500k or more");
        }
        folders.check();
        var system = ManagementFactory.getOperatingSystemMXBean();
        if (system.getSystemLoadAverage() > system.getAvailableProcessors()) {
            terminal.note("This machine is busy. A controller that is short of CPU measures late, and routes badly.");
        }
        try (var rig = new Rig()) {
            terminal.note(attach ? "Building the lab" : "Starting a controller, and building the lab");
            var controller = attach ? Attachment.fromEnvironment() : rig.startController();
            var lab = rig.startLab(Plan.fatTree(4, 1, rateKbps, 0), controller);
            var policies = new Policies(controller.restconf());
            rig.atEnd(policies::deleteAll);
            report(compare(lab, policies, chosen), chosen.size());

            var workload = Workload.of(lab, pairs, rateKbps, chosen.getFirst());
            policies.create(workload.pairs(), Comparison.OURS);
            report(new RepairTrial(lab, controller, policies, workload).run());
        }
    }

    private Comparison compare(Lab lab, Policies policies, List<Long> chosen) {
        var outcomes = new ArrayList<Outcome>();
        var order = new ArrayList<>(Comparison.ALGORITHMS);
        for (long seed : chosen) {
            var workload = Workload.of(lab, pairs, rateKbps, seed);
            for (var algorithm : order) {
                policies.create(workload.pairs(), algorithm);
                var outcome = Outcome.of(algorithm, seed, offer(workload), Duration.ofSeconds(seconds));
                policies.deleteAll();
                terminal.note(String.format(Locale.ROOT, "seed %d, %-5s: p95 %.1f ms, background loss %.2f%%, %.2f of "
                    + "%.2f Mbit/s", seed, algorithm, outcome.conversationalP95Ms(), outcome.backgroundLoss(),
                    outcome.throughputMbps(), outcome.offeredMbps()));
                outcomes.add(outcome);
            }
            // The controller remembers the run before, so each algorithm takes each place in turn.
            Collections.rotate(order, 1);
        }
        return new Comparison(outcomes);
    }

    /** Returns what became of the packets that were sent after the warm-up. */
    private Report offer(Workload workload) {
        var report = Traffic.run(Duration.ofSeconds(warmUpSeconds + seconds), workload.flows().toArray(Flow[]::new));
        return report.after(Duration.ofSeconds(warmUpSeconds));
    }

    private void report(Comparison comparison, int count) {
        var title = "k=4 fat-tree, links of " + Units.bandwidth(rateKbps) + ", " + pairs + " edge pairs, " + count
            + (count == 1 ? " seed" : " seeds");
        terminal.line(title + "; " + seconds + " s measured after " + warmUpSeconds + " s of warm-up.");
        terminal.line("Every algorithm is offered the same packets. Each pair sends, as a share of one link's rate:");
        terminal.line(Workload.MIX.stream().map(mix -> mix.name() + " " + mix.percent() + "% in " + mix.flows()
            + " flows").collect(Collectors.joining(", ", "", ".")));
        terminal.line("");
        terminal.table(comparison.table());
        terminal.line("");
        terminal.line(comparison.claim());
        terminal.line("Plot: " + folders.write("qos.svg", comparison.plot(title)));
        terminal.line("Each run: " + folders.write("qos.csv", comparison.csv()));
        terminal.line("");
    }

    private void report(List<RepairTrial.Repair> repairs) {
        var table = new Table("failed link", "how", "longest gap, ms", "gap under 1 s", "up on new paths, ms",
            "up under 1 s");
        repairs.forEach(repair -> table.row(repair.hop(), repair.silent() ? "silent" : "carrier lost",
            millis(repair.gapMs()), verdict(repair.gapMs()), millis(repair.rerouteMs()), verdict(repair.rerouteMs())));
        terminal.table(table);
    }

    private static String millis(double value) {
        return Double.isFinite(value) ? Long.toString(Math.round(value)) : "never";
    }

    private static String verdict(double millis) {
        return millis < RepairTrial.TARGET_MS ? "met" : "MISSED";
    }
}
