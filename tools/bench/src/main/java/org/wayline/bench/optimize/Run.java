/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.optimize;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.wayline.bench.lsp.GeneratedNetwork;
import org.wayline.bench.rig.RepetitaFiles;
import org.wayline.bench.rig.RepetitaFiles.Instance;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.planning.RoutedDemand;
import org.wayline.engine.planning.optimize.Goal;
import org.wayline.engine.planning.optimize.Optimized;
import org.wayline.engine.planning.optimize.Optimizer;
import org.wayline.engine.planning.optimize.Pace;
import org.wayline.lab.command.Tool;
import org.wayline.lab.system.Job;

/** One run of the optimizer, in a fresh JVM with a heap of 2 GB. The tools' own JVM has no optimizing compiler. */
public final class Run {
    static final long MILLIS = 3000;

    private static final int PATIENCE_MINUTES = 2;
    private static final double TOLERANCE = 1e-9;

    private Run() {
    }

    /** Takes the seed, the number of nodes and, unless the network is to be generated, its file. */
    public static void main(String[] args) {
        int nodes = Integer.parseInt(args[1]);
        var terminal = Tool.terminal();
        var instance = args.length > 2 ? RepetitaFiles.read(Path.of(args[2]), nodes, nodes, terminal::note).getFirst()
            : GeneratedNetwork.of(nodes);
        terminal.line(measure(instance, new Goal(Goal.USUAL_SIDS, OptionalInt.empty(), OptionalLong.empty(),
            OptionalInt.empty(), Long.parseLong(args[0]), OptionalLong.empty())).line());
        terminal.flush();
    }

    static Figures fork(long seed, int nodes, Optional<Path> file) {
        var command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx2g", "-cp", System.getProperty("java.class.path"), Run.class.getName(), Long.toString(seed),
            Integer.toString(nodes)));
        file.ifPresent(path -> command.add(path.toString()));
        try (var job = new Job(new ProcessBuilder(command))) {
            var result = job.await(Duration.ofMinutes(PATIENCE_MINUTES));
            result.orFail();
            return Figures.parse(result.output().lines().toList().getLast());
        }
    }

    /** Optimizes, and fails unless the audit agrees with what the optimizer says. */
    static Figures measure(Instance instance, Goal goal) {
        var network = instance.network();
        var demands = instance.demands().stream().map(demand -> new RoutedDemand(demand, List.of())).toList();
        Optimized plan;
        long millis;
        try (var second = Executors.newSingleThreadExecutor()) {
            var pace = new Timer(System.nanoTime(), second);
            plan = Optimizer.optimize(Graph.of(network), Reservations.none(network), demands, goal, pace);
            millis = Math.round(pace.spent() * MILLIS);
        }
        var lists = plan.policies().stream().map(Optimized.Policy::routed)
            .collect(Collectors.toMap(routed -> routed.demand().id(), RoutedDemand::segments));
        var audit = new Audit(network);
        double utilization = audit.worst(instance.demands(), lists);
        if (Math.abs(utilization - plan.utilization()) > TOLERANCE || plan.lowerBound() > utilization
                || lists.values().stream().anyMatch(list -> list.size() > goal.maxSids())) {
            throw new IllegalStateException("the plan for " + instance.name() + " fails the audit, which finds "
                + utilization + " for its " + plan.utilization() + " and its bound of " + plan.lowerBound());
        }
        return new Figures(demands.size(), audit.worst(instance.demands(), Map.of()), utilization, plan.lowerBound(),
            lists.size(), millis);
    }

    private record Timer(long startNanos, Executor executor) implements Pace {
        @Override
        public double spent() {
            return (double) (System.nanoTime() - startNanos) / TimeUnit.MILLISECONDS.toNanos(MILLIS);
        }

        @Override
        public void report(double done, double utilization) {
            // Only the end counts here.
        }

        @Override
        public void execute(Runnable task) {
            executor.execute(task);
        }
    }
}
