/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.assertRefused;
import static org.wayline.tests.services.TestNetwork.eventually;
import static org.wayline.tests.services.TestNetwork.gbps;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.wayline.tests.Reply;
import org.wayline.tests.SystemTest;

@SystemTest
class PlanningIT extends WithDemands {
    private static final String DEMAND = "wayline-planning:demand";

    @Test
    void editsLieOverTheImportedDemands() {
        assertThat(demands()).containsExactly("big 8000000", "mid 4000000", "small 1000000", "island 100000");
        net.put(DEMAND, "id", "small", Json.of("bandwidth-kbps", gbps(9)));
        net.put(DEMAND, "id", "mid", Json.of("bandwidth-kbps", "0"));
        net.put(DEMAND, "id", "back", Json.of("source", "Z", "destination", "A", "bandwidth-kbps", "5"));
        net.put(DEMAND, "id", "astray", Json.of("source", "Q", "destination", "A", "bandwidth-kbps", "5"));
        eventually(() -> {
            assertThat(demands()).containsExactly("small 9000000", "big 8000000", "island 100000", "back 5");
            assertThat(call("list-demands").texts("warning")).singleElement().asString().contains("astray", "Q");
        });
        var page = call("list-demands", "source", "A", "offset", 1, "limit", 1);
        assertThat(List.of(page.number("demand-count"), page.number("total-kbps"))).containsExactly(2L, 17_000_000L);
        assertThat(page.list("listed-demand")).map(demand -> demand.text("id")).containsExactly("big");
        net.remove(DEMAND, "mid");
        eventually(() -> assertThat(demands()).contains("mid 4000000"));
    }

    @Test
    void aPlanIsTheBestOneRepeatsAndChangesNothing() {
        final var before = net.read("all");
        var plan = optimize("seed", "7");
        assertThat(decimal(plan, "max-utilization-before")).isEqualTo(1.3);
        assertPlan(plan, 0.8, "mid", "small");
        // 13 Gbit/s leave A, whose links have 17.
        assertThat(decimal(plan, "lower-bound")).isBetween(0.75, 0.8);
        assertThat(plan.list("policy")).map(policy -> policy.number("igp-delay-us") - policy.number("delay-us"))
            .containsExactlyInAnyOrder(8000L, 16_000L);
        assertThat(plan.list("link-change")).filteredOn(link -> link.text("id").startsWith("A-"))
            .map(link -> decimal(link, "utilization-after")).containsExactlyInAnyOrder(0.8, 0.8, 0.5);
        assertThat(lists(optimize("seed", "7"))).isEqualTo(lists(plan));
        assertThat(net.read("all")).isEqualTo(before);
    }

    @Test
    void limitsAndReservationsAreHonoured() {
        assertPlan(optimize("max-policies", 1), 0.9, "mid");
        assertPlan(optimize("max-sids", 1), 1.3);
        // The way by C now takes 24 ms, a fifth more than that by B.
        net.override("A-C", "delay-us", 18_000);
        assertPlan(optimize("max-added-delay-us", 3999), 1.2, "small");
        assertPlan(optimize("max-added-delay-us", 4000, "max-added-delay-percent", 19), 1.2, "small");
        assertPlan(optimize("max-added-delay-us", 4000, "max-added-delay-percent", 20), 0.8, "mid", "small");
        assertThat(net.create(Kind.LSP, "booked", "bandwidth-kbps", gbps(1), "algorithm", "exact").hops())
            .isEqualTo(TestNetwork.BY_B);
        assertPlan(optimize(), 0.9, "mid", "small");
    }

    @Test
    void aLongJobShowsItsBestPlanAndKeepsItWhenCancelled() {
        var job = call("optimize", "background", true, "time-limit-ms", 120_000).text("job");
        eventually(() -> {
            var status = call("get-plan", "job", job);
            assertThat(status.text("job-state")).isEqualTo("running");
            assertThat(status.number("progress-percent")).isLessThan(100);
            assertThat(decimal(status, "max-utilization-so-far")).isEqualTo(0.8);
        });
        assertRefused(tryCall("apply-plan", "job", job), job);
        assertThat(call("cancel-job", "job", job).text("job-state")).isEqualTo("cancelled");
        assertPlan(call("get-plan", "job", job), 0.8, "mid", "small");
        var newer = call("simulate-failures", "background", true).text("job");
        eventually(() -> assertThat(call("get-simulation", "job", newer).list("failure")).hasSize(7));
        assertThat(call("list-jobs").list("listed-job")).map(each -> each.text("job") + " " + each.text("job-state"))
            .containsExactly(newer + " done", job + " cancelled");
    }

    @Test
    void aPlanMakesOrdinaryPoliciesUntilAnotherReplacesItOrItIsUndone() {
        net.create(Kind.SR, "mine");
        var plan = optimize();
        assertThat(apply(plan).output().get("policy-count").getAsInt()).isEqualTo(2);
        apply(plan).output();
        assertThat(net.intents(Kind.SR)).containsOnlyKeys("mine", "plan-mid", "plan-small");
        assertThat(net.intent(Kind.SR, "plan-mid").text("state")).isEqualTo("planned");
        assertThat(net.intent(Kind.SR, "plan-mid").segments()).isEqualTo(lists(plan).get("mid"));
        assertThat(net.reservedGbps()).isEmpty();

        var second = optimize("max-policies", 1);
        assertThat(decimal(second, "max-utilization-before")).isEqualTo(0.8);
        apply(second).output();
        assertThat(net.intents(Kind.SR)).containsOnlyKeys("mine", "plan-mid");
        assertThat(call("undo-plan").number("policy-count")).isOne();
        assertThat(net.intents(Kind.SR)).containsOnlyKeys("mine");
        assertThat(net.configured(Kind.SR)).hasSize(1);
    }

    @Test
    void aPlanIsRefusedOnceTheNetworkOrADemandHasChanged() {
        var beforeOverride = optimize();
        net.override("A-C", "capacity-kbps", gbps(4));
        assertThat(apply(beforeOverride).status()).isEqualTo(409);
        var beforeEdit = optimize();
        net.put(DEMAND, "id", "mid", Json.of("bandwidth-kbps", gbps(3)));
        eventually(() -> assertThat(demands()).contains("mid 3000000"));
        assertThat(apply(beforeEdit).status()).isEqualTo(409);
        assertThat(net.intents(Kind.SR)).isEmpty();
    }

    @Test
    void anOperatorsPolicyKeepsItsDemandAndReturnsToItsList() {
        net.create(Kind.SR, "mine", "demand", "mid", "preferred",
            Map.of("segment", List.of(Map.of("index", 0, "link", "A-C"), Map.of("index", 1, "node", "Z"))));
        var plan = optimize();
        assertThat(decimal(plan, "max-utilization-before")).isEqualTo(0.9);
        assertPlan(plan, 0.8, "small");
        net.override("A-C", "enabled", false);
        awaitPolicy("degraded", "Z");
        net.remove("link-override", "A-C");
        awaitPolicy("planned", "A-C", "Z");
    }

    @Test
    void badInputNamesTheField() {
        assertRefused(tryCall("optimize", "network", "nowhere"), "network", "nowhere");
        assertRefused(tryCall("optimize", "algorithm", "magic"), "algorithm", "magic");
        assertRefused(tryCall("optimize", "time-limit-ms", 0), "time-limit-ms");
        assertRefused(tryCall("list-demands", "source", "a"), "source", "did you mean 'A'?");
        assertRefused(tryCall("get-plan", "job", "lost"), "job", "lost");
        var simulation = call("simulate-failures", "background", true).text("job");
        assertRefused(tryCall("apply-plan", "job", simulation), "job", "is a simulation");
    }

    private Reply apply(Json plan) {
        return tryCall("apply-plan", "job", plan.text("job"));
    }

    private List<String> demands() {
        return call("list-demands").list("listed-demand").stream()
            .map(demand -> demand.text("id") + " " + demand.text("bandwidth-kbps")).toList();
    }

    private void awaitPolicy(String state, String... segments) {
        eventually(() -> {
            var policy = net.intent(Kind.SR, "mine");
            assertThat(policy.text("state")).isEqualTo(state);
            assertThat(policy.segments()).containsExactly(segments);
        });
    }

    private static Map<String, List<String>> lists(Json plan) {
        return plan.list("policy").stream().collect(Collectors.toMap(policy -> policy.text("demand"), Json::segments));
    }

    private static void assertPlan(Json plan, double utilization, String... steered) {
        assertThat(decimal(plan, "max-utilization-after")).as("%s", plan).isEqualTo(utilization);
        assertThat(lists(plan).keySet()).containsExactlyInAnyOrder(steered);
    }
}
