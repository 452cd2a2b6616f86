/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;
import org.wayline.api.network.Node;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;

class FailuresTest {
    private static final Graph LINE = Fixtures.graph(Fixtures.link("ab", "a", "b", 0).srlgs(Set.of(7L)),
        Fixtures.link("ba", "b", "a", 0), Fixtures.link("bc", "b", "c", 0), Fixtures.link("cb", "c", "b", 0),
        Fixtures.link("cd", "c", "d", 0), Fixtures.link("dc", "d", "c", 0));

    @Property(seed = "1", tries = 300)
    void listsWhatWasLaid(@ForAll Random random) {
        var plant = Plant.random(random, 3 + random.nextInt(6));
        var graph = Graph.of(plant.network());
        assertThat(Failures.each(graph, Failure.Kind.LINK)).isEqualTo(plant.cables().stream()
            .filter(cable -> cable.stream().anyMatch(link -> graph.link(link).up()))
            .map(cable -> new Failure(Failure.Kind.LINK, "l" + cable.getFirst(), Set.of(), cable)).toList());
        assertThat(Failures.each(graph, Failure.Kind.NODE)).isEqualTo(plant.network().nodes().stream().map(Node::id)
            .map(node -> new Failure(Failure.Kind.NODE, node, Set.of(node),
                plant.bothWays(link -> link.source().equals(node) || link.destination().equals(node)))).toList());
        assertThat(Failures.each(graph, Failure.Kind.SRLG)).isEqualTo(Stream.of(0L, 1L, 2L)
            .map(srlg -> new Failure(Failure.Kind.SRLG, srlg.toString(), Set.of(),
                plant.bothWays(link -> link.srlgs().contains(srlg))))
            .filter(failure -> !failure.links().isEmpty()).toList());
        var given = graph.link(random.nextInt(graph.linkCount()));
        assertThat(Failures.of(graph, List.of(given.id()), List.of(), List.of()).links())
            .isEqualTo(plant.bothWays(given::equals));
    }

    @Test
    void namesASetInWordsAndTakesItDown() {
        var failure = Failures.of(LINE, List.of("dc", "cd", "dc"), List.of("d"), List.of(7L));
        assertThat(failure).isEqualTo(new Failure(Failure.Kind.SET, "links dc, cd and node d and SRLG 7", Set.of("d"),
            List.of(0, 1, 4, 5)));
        assertThat(failure.applyTo(LINE.network()).links()).map(Link::up)
            .containsExactly(false, false, true, true, false, false);
    }

    @Test
    void refusesUnknownNames() {
        assertThatThrownBy(() -> Failures.of(LINE, List.of("abx"), List.of(), List.of()))
            .isInstanceOf(InvalidInputException.class).hasMessage("link: there is no link 'abx'; did you mean 'ab'?");
        assertThatThrownBy(() -> Failures.of(LINE, List.of(), List.of("z"), List.of()))
            .isInstanceOf(InvalidInputException.class).hasMessageStartingWith("node: there is no node 'z'");
        assertThatThrownBy(() -> Failures.of(LINE, List.of(), List.of(), List.of(123L)))
            .isInstanceOf(InvalidInputException.class).hasMessage("srlg: there is no SRLG '123'; known: 7");
    }
}
