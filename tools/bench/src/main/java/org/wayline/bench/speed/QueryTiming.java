/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wayline.engine.graph.Graph;

/** The JMH benchmark of one query. The queries take turns, so its samples are the spread over them. */
@State(Scope.Thread)
public class QueryTiming {
    @Param("LSP")
    String solver = "";

    @Param("300")
    String source = "";

    @Param("1.1")
    double slack;

    private List<Call<?>> calls = List.of();
    private int turn;

    @Setup
    public void prepare() {
        var graph = Graph.of(Networks.load(source));
        calls = Solver.valueOf(solver).prepare(graph, Query.draw(graph, slack));
    }

    @Benchmark
    public Object query() {
        turn = (turn + 1) % calls.size();
        return calls.get(turn).timed().get();
    }
}
