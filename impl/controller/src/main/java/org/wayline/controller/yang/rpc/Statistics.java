/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.rpc;

import com.google.common.base.CaseFormat;
import com.google.common.reflect.AbstractInvocationHandler;
import com.google.common.reflect.Reflection;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.MoreExecutors;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.GetStatistics;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.GetStatisticsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.GetStatisticsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.get.statistics.output.TimedJobBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.get.statistics.output.TimedRpcBuilder;
import org.opendaylight.yangtools.binding.Rpc;
import org.opendaylight.yangtools.binding.RpcInput;
import org.opendaylight.yangtools.binding.RpcOutput;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.wayline.controller.network.StatePublisher;

/** Times the RPCs and the jobs of one term, counts its moves, and answers {@code get-statistics}. */
public final class Statistics {
    private static final List<Long> RPC_MICROS = List.of(250L, 1_000L, 2_500L, 5_000L, 10_000L, 25_000L, 50_000L,
        100_000L, 250_000L, 500_000L, 1_000_000L, 2_500_000L, 10_000_000L, 60_000_000L);
    private static final List<Long> JOB_MICROS = LongStream.of(1, 2, 5, 10, 30, 60, 300, 900, 3600)
        .map(TimeUnit.SECONDS::toMicros).boxed().toList();

    private final Map<String, Stopwatch> rpcs = new ConcurrentHashMap<>();
    private final Map<String, Stopwatch> jobs = new ConcurrentHashMap<>();
    private final MoveCounter moves;

    public Statistics(StatePublisher publisher) {
        moves = new MoveCounter(publisher);
    }

    /** Returns the publisher to use, so that moves are counted. */
    public StatePublisher publisher() {
        return moves;
    }

    /** Returns these RPCs, each timed, and the one that reports on them. */
    public List<Rpc<?, ?>> serving(Stream<Rpc<?, ?>> plain) {
        GetStatistics report = input -> Replies.reply(() -> CompletableFuture.completedFuture(this), Statistics::read);
        return Stream.<Rpc<?, ?>>concat(plain.map(this::timed), Stream.of(report)).toList();
    }

    /** Returns the stopwatch for the jobs that an RPC starts. */
    Stopwatch jobsOf(Class<? extends Rpc<?, ?>> task) {
        return jobs.computeIfAbsent(name(task), name -> new Stopwatch(JOB_MICROS, System::nanoTime));
    }

    // MD-SAL takes only an instance of the RPC's own interface, hence the proxy.
    private Rpc<?, ?> timed(Rpc<?, ?> rpc) {
        Class<? extends Rpc<?, ?>> type = rpc.implementedInterface();
        var watch = rpcs.computeIfAbsent(name(type), name -> new Stopwatch(RPC_MICROS, System::nanoTime));
        return Reflection.newProxy(type, new TimedCalls(rpc, watch));
    }

    private GetStatisticsOutput read() {
        return new GetStatisticsOutputBuilder()
            .setTimedRpc(rpcs.entrySet().stream()
                .map(rpc -> new TimedRpcBuilder(rpc.getValue().read()).setName(rpc.getKey()).build())
                .collect(BindingMap.toMap()))
            .setTimedJob(jobs.entrySet().stream()
                .map(job -> new TimedJobBuilder(job.getValue().read()).setTask(job.getKey()).build())
                .collect(BindingMap.toMap()))
            .setMoveCount(moves.read()).build();
    }

    private static String name(Class<?> rpc) {
        return CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, rpc.getSimpleName());
    }

    private static final class TimedCalls extends AbstractInvocationHandler {
        private final Rpc<?, ?> rpc;
        private final Stopwatch watch;

        TimedCalls(Rpc<?, ?> rpc, Stopwatch watch) {
            this.rpc = rpc;
            this.watch = watch;
        }

        @Override
        protected Object handleInvocation(Object proxy, Method method, Object[] args)
                throws ReflectiveOperationException {
            return "invoke".equals(method.getName()) ? call(rpc, args[0]) : method.invoke(rpc, args);
        }

        // The caller gets a later future, so a call is counted by the time that it is answered.
        @SuppressWarnings("unchecked")
        private <I extends RpcInput, O extends RpcOutput> ListenableFuture<RpcResult<O>> call(Rpc<I, O> plain,
                Object input) {
            var run = watch.start();
            return Futures.transform(plain.invoke((I) input), result -> {
                run.end(result.isSuccessful());
                return result;
            }, MoreExecutors.directExecutor());
        }
    }
}
