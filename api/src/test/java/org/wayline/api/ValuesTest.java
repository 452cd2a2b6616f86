/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Coordinates;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.SrRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;

class ValuesTest {
    private static final Link LINK = Link.builder("x", "a", "b").igpMetric(7).build();
    private static final List<Node> NODES = List.of(Node.of("a"), Node.of("b"));

    @Test
    void linkKeepsItsValuesThroughItsBuilder() {
        var link = new Link("x", "a", "b", false, 2, 3, 4, 5, 6);
        assertThat(link.toBuilder().build()).isEqualTo(link);
        assertThat(LINK.teMetric()).isEqualTo(7);
    }

    @Test
    void networkIndexesByPosition() {
        var network = new Network(NODES, List.of(LINK));
        assertThat(network.nodeIndex("b")).isEqualTo(1);
        assertThat(network.linkIndex("y")).isEqualTo(-1);
        assertThat(network.link("x")).contains(LINK);
    }

    @Test
    void badNetworksAreRefused() {
        refused(() -> new Network(NODES, List.of(LINK, LINK)), "two links have the id 'x'");
        refused(() -> new Network(NODES.subList(0, 1), List.of(LINK)), "link 'x' ends at the unknown node 'b'");
        refused(() -> LINK.toBuilder().igpMetric(0).build(), "igp-metric must be between 1 and 4294967295, not 0");
        refused(() -> Node.of(" "), "a node's id is missing");
        refused(() -> Node.of("a\nb"), "a node's id 'a?b' contains a control character");
        refused(() -> new Coordinates(Double.NaN, 0), "latitude NaN and longitude 0.0 are not a place on the earth");
    }

    @Test
    void badRequestsAreRefused() {
        var none = OptionalLong.empty();
        refused(() -> new LspRequest("a", "a", 1, Objective.IGP, none), "source and destination are both 'a'");
        refused(() -> new SrRequest("a", "b", Objective.IGP, none, OptionalInt.of(0)),
            "max-sids must be between 1 and 255, not 0");
        refused(() -> new QosRequest("a", "b", List.of(), 33), "max-paths must be between 1 and 32, not 33");
        refused(() -> new ClassProfile(TrafficClass.BACKGROUND, Set.of(64), none, none),
            "dscp must be between 0 and 63, not 64");
    }

    @Test
    void defaultClassesShareNoCodePoint() {
        assertThat(Stream.of(TrafficClass.values()).flatMap(each -> ClassProfile.defaultFor(each).dscp().stream()))
            .contains(0, 46).doesNotHaveDuplicates();
    }

    @Test
    void mappingConvertsPathsAndKeepsReasons() {
        Outcome<String> none = new Outcome.NoPath<>(Constraint.DELAY, OptionalLong.of(5), "too slow");
        assertThat(none.map(String::length)).isEqualTo(none);
        assertThat(new Outcome.Found<>("abc").map(String::length)).isEqualTo(new Outcome.Found<>(3));
    }

    private static void refused(ThrowingCallable making, String message) {
        assertThatThrownBy(making).isInstanceOf(InvalidInputException.class).hasMessage(message);
    }
}
