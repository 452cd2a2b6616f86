/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.BY_B;
import static org.wayline.tests.services.TestNetwork.BY_C;
import static org.wayline.tests.services.TestNetwork.BY_D;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.tests.SystemTest;

@SystemTest
class QosPolicyIT extends OnThreeWays {
    private static final String PROFILES = "wayline-qos:class-profile";
    private static final String CALLS = "conversational";
    private static final List<String> CLASSES = List.of(CALLS, "streaming", "interactive", "background");

    @Test
    void callsGetTheLeastDelayAndBulkTheLeastLoss() {
        var answer = net.compute(Kind.QOS);
        assertThat(answer.paths(CALLS).getFirst()).isEqualTo(BY_D);
        assertThat(answer.paths("background").getFirst()).isEqualTo(BY_B);
        var values = Map.of(BY_B, List.of(20_000L, 200L), BY_C, List.of(12_000L, 1999L), BY_D, List.of(4000L, 9975L));
        assertThat(answer.list("path")).allSatisfy(path ->
            assertThat(List.of(path.number("delay-us"), path.number("loss-ppm"))).isEqualTo(values.get(path.hops())));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void eachClassSharesItsFlowsAmongDistinctPaths(int most) {
        var answer = net.compute(Kind.QOS, "max-paths", most);
        assertThat(CLASSES).allSatisfy(name ->
            assertThat(answer.paths(name)).hasSizeBetween(1, most).doesNotHaveDuplicates());
        assertThat(answer.list("path").stream().collect(Collectors.groupingBy(path -> path.text("class"),
            Collectors.summingLong(path -> path.number("weight")))).values()).containsOnly(100L);
    }

    @Test
    void equallyGoodPathsAreAllUsed() {
        net.override("A-C", "delay-us", 2000, "loss-ppm", 5000);
        net.override("C-Z", "delay-us", 2000, "loss-ppm", 5000);
        var answer = net.compute(Kind.QOS, "class", CALLS, "max-paths", 2);
        assertThat(answer.list("path")).hasSize(2);
        assertThat(answer.paths(CALLS)).containsExactlyInAnyOrder(BY_C, BY_D);
    }

    @Test
    void aProfileLiesOverTheDefaults() {
        var defaults = net.entries(PROFILES, "class");
        assertThat(defaults).containsOnlyKeys(CLASSES);
        assertThat(defaults.get(CALLS).texts("dscp")).contains("46");

        net.put(PROFILES, "class", "streaming", Json.of("dscp", List.of(46)));
        eventually(() -> assertThat(net.entries(PROFILES, "class").get("streaming").texts("dscp")).containsOnly("46"));
        var changed = net.entries(PROFILES, "class");
        assertThat(changed.get(CALLS).texts("dscp")).isNotEmpty().doesNotContain("46");
        assertThat(changed.get("streaming").number("max-delay-us"))
            .isEqualTo(defaults.get("streaming").number("max-delay-us"));
    }

    @Test
    void aTighterProfileMovesItsClassAlone() {
        var before = net.create(Kind.QOS, "branch", "max-paths", 1);
        net.put(PROFILES, "class", CALLS, Json.of("max-loss-ppm", 2000));
        eventually(() -> assertThat(net.intent(Kind.QOS, "branch").paths(CALLS)).containsExactly(BY_C));
        var after = net.intent(Kind.QOS, "branch");
        assertThat(CLASSES.subList(1, 4))
            .allSatisfy(name -> assertThat(after.paths(name)).isEqualTo(before.paths(name)));
    }

    @Test
    void aClassWithoutAPathDegradesThePolicyUntilItsProfileIsRemoved() {
        net.create(Kind.QOS, "branch");
        net.put(PROFILES, "class", CALLS, Json.of("max-delay-us", 3000));
        eventually(() -> assertThat(net.intent(Kind.QOS, "branch").text("state")).isEqualTo("degraded"));
        assertThat(net.intent(Kind.QOS, "branch").text("reason")).contains(CALLS);
        assertThat(net.intent(Kind.QOS, "branch").paths("background")).contains(BY_B);
        assertNoPath(net.compute(Kind.QOS), "delay", 4000, CALLS);

        net.remove(PROFILES, CALLS);
        eventually(() -> assertThat(net.intent(Kind.QOS, "branch").text("state")).isEqualTo("planned"));
    }
}
