/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.api.InvalidInputException;
import org.wayline.engine.graph.Graph;

class SpeedTest {
    private final Graph graph = Graph.of(Networks.load("12"));

    @Test
    void everySolverFindsAPathJustWhenThereIsOne() {
        var tight = Query.draw(graph, 1).subList(0, 5);
        var loose = Query.draw(graph, 1.5).subList(0, 5);
        var impossible = tight.stream()
            .map(query -> new Query(query.source(), query.target(), query.maxDelayMicros() - 1)).toList();

        for (var solver : Solver.values()) {
            assertThat(solver.prepare(graph, loose)).as(solver.words).allMatch(Call::findsPath);
            assertThat(solver.prepare(graph, impossible)).as(solver.words).noneMatch(Call::findsPath);
        }
    }

    @Test
    void pathMustJoinTheEndsWithinTheBound() {
        long delay = graph.link(0).delayMicros();
        var query = new Query(graph.source(0), graph.destination(0), delay);

        assertThat(query.isMetBy(graph, new int[] {0})).isTrue();
        assertThat(query.isMetBy(graph, new int[] {})).isFalse();
        assertThat(query.isMetBy(graph, new int[] {1})).isFalse();
        assertThat(new Query(query.source(), query.target(), delay - 1).isMetBy(graph, new int[] {0})).isFalse();
    }

    @Test
    void sameFiguresMeetOneTargetAndMissAnother() {
        var figures = new Figures();
        for (var slack : Figures.SLACKS) {
            for (var solver : Solver.values()) {
                for (var what : List.of("median", "p99")) {
                    figures.read("a warning\n" + Figures.line(solver == Solver.SAMCRA ? 40 : 10, "12", slack, solver,
                        what));
                }
            }
        }

        assertThat(rows(figures, Solver.LSP)).hasSize(4).allMatch(row -> row.endsWith("4.0  at least 5: MISSED"));
        assertThat(rows(figures, Solver.SR)).hasSize(4).allMatch(row -> row.endsWith(": met"));
    }

    @Test
    void generatedNetworkStandsInForOneThatTheDataLacks(@TempDir Path data) throws IOException {
        var broken = Files.writeString(data.resolve("Cogentco.graph"), "no network").toString();
        var notes = new ArrayList<String>();

        assertThat(Networks.sources(Optional.of(data), notes::add)).containsExactly("300", broken);
        assertThat(notes).singleElement().asString().contains("rf1239");
        assertThatThrownBy(() -> Networks.load(broken)).isInstanceOf(InvalidInputException.class)
            .hasMessageContaining(broken);
    }

    private static List<String> rows(Figures figures, Solver ours) {
        return new SpeedReport(figures, List.of("12"), ours).queries().lines().stream().skip(1).toList();
    }
}
