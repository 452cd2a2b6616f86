/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import org.wayline.engine.graph.Graph;

/** What runs in a JVM that {@link Fork} starts. Its arguments are a task and the networks. Times are in µs. */
public final class Worker {
    private static final int JMH_WARM_UP_MS = 200;
    private static final long WARM_UP_NANOS = 700_000_000;
    private static final int SCALE_CHANGES = 10;

    private Worker() {
    }

    public static void main(String[] args) throws RunnerException {
        for (var source : List.of(args).subList(1, args.length)) {
            switch (args[0]) {
                case Fork.TABLES -> tables(source);
                case Fork.SCALE -> scale(source);
                default -> queries(Solver.valueOf(args[0]), source);
            }
        }
    }

    private static void queries(Solver solver, String source) throws RunnerException {
        var graph = Graph.of(Networks.load(source));
        for (var slack : Figures.SLACKS) {
            var calls = solver.prepare(graph, Query.draw(graph, Double.parseDouble(slack)));
            report(calls.stream().filter(Call::findsPath).count(), source, slack, solver, "found");
            warmUp(() -> calls.forEach(call -> call.timed().get()));
            var times = time(new OptionsBuilder().include("QueryTiming").param("solver", solver.name())
                .param("slack", slack), source);
            report(times.getPercentile(50), source, slack, solver, "median");
            report(times.getPercentile(99), source, slack, solver, "p99");
        }
    }

    private static void tables(String source) throws RunnerException {
        var timing = new TableTiming();
        timing.source = source;
        timing.prepare();
        warmUp(timing::cold);
        warmUp(timing::repair);
        for (var kind : List.of("cold", "repair")) {
            report(time(new OptionsBuilder().include("TableTiming." + kind), source).getMean(), source, kind);
        }
    }

    // JMH warms up by the clock, which leaves code uncompiled on a busy machine. This counts processor time.
    private static void warmUp(Runnable work) {
        var threads = ManagementFactory.getThreadMXBean();
        long end = threads.getCurrentThreadCpuTime() + WARM_UP_NANOS;
        while (threads.getCurrentThreadCpuTime() < end) {
            work.run();
        }
    }

    // This JVM is the fork: one for each trial would spend the time on starting and compiling.
    private static Statistics time(ChainedOptionsBuilder options, String source) throws RunnerException {
        options.param("source", source).forks(0).mode(Mode.SampleTime).timeUnit(TimeUnit.MICROSECONDS)
            .warmupIterations(1).warmupTime(TimeValue.milliseconds(JMH_WARM_UP_MS))
            .measurementIterations(1).measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true).verbosity(VerboseMode.SILENT);
        return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
    }

    /** Times each thing once, by the clock: on a large network one cold build outlasts a whole JMH trial. */
    private static void scale(String source) {
        var graph = Graph.of(Networks.load(source));
        report(micros(() -> TableTiming.filled(graph)), source, "scale", "cold");
        var memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        report(memory.getHeapMemoryUsage().getUsed(), source, "scale", "heap");
        var queries = Query.draw(graph, Double.parseDouble(Figures.SLACKS.getFirst()));
        for (var solver : List.of(Solver.LSP, Solver.SR)) {
            var calls = solver.prepare(graph, queries);
            report(calls.stream().filter(Call::findsPath).count(), source, "scale", solver, "found");
            var times = calls.stream().mapToDouble(call -> micros(call.timed())).sorted().toArray();
            report(times[times.length / 2], source, "scale", solver, "median");
            report(times[times.length * 99 / 100], source, "scale", solver, "p99");
        }
        report(TableTiming.changes(graph.network(), SCALE_CHANGES).stream()
            .mapToDouble(later -> micros(() -> TableTiming.filled(graph.next(later)))).average().orElseThrow(),
            source, "scale", "repair");
    }

    private static double micros(Supplier<?> work) {
        long start = System.nanoTime();
        Objects.requireNonNull(work.get());
        return (System.nanoTime() - start) / 1000.0;
    }

    @SuppressWarnings("checkstyle:RegexpSinglelineJava")
    private static void report(double value, String source, Object... what) {
        System.out.println(Figures.line(value, source, what));
    }
}
