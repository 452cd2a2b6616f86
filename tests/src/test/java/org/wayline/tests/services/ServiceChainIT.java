/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.tests.Controller;
import org.wayline.tests.Reply;
import org.wayline.tests.Restconf;
import org.wayline.tests.SystemTest;

/** Service chains on an imported network. */
@SystemTest
@Tag("chain")
class ServiceChainIT extends OnThreeWays {
    private static final String INSTANCES = "wayline-chain:instance";

    private final Restconf restconf;

    ServiceChainIT(Controller controller) {
        restconf = controller.restconf();
    }

    @BeforeEach
    void addInstances() {
        net.put(INSTANCES, "id", "fw-d", Json.of("function", "fw", "node", "D", "capacity", 1, "delay-us", 500));
        net.put(INSTANCES, "id", "fw-c", Json.of("function", "fw", "node", "C", "capacity", 1));
        net.put(INSTANCES, "id", "nat-a", Json.of("function", "nat", "node", "A"));
        TestNetwork.eventually(() -> assertThat(net.entries(INSTANCES, "id")).hasSize(3));
    }

    @Test
    void aLinkThatIsCrossedTwiceIsBookedTwice() {
        var chain = create("web", "step", steps("fw", "nat"), "bandwidth-kbps", TestNetwork.gbps(1));
        assertThat(chain.hops()).containsExactly("A-D", "D-A", "A-D", "D-Z");
        assertThat(chain.list("stop")).extracting(stop -> stop.text("function") + "@" + stop.text("node") + "+"
            + stop.text("hops-before")).containsExactly("fw@D+1", "nat@A+2");
        assertThat(chain.number("delay-us")).isEqualTo(8500);
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-D", 2d, "D-A", 1d, "D-Z", 1d));
        assertThat(shown("web").hops()).isEqualTo(chain.hops());
    }

    @Test
    void returnTrafficPassesTheSameInstancesInReverse() {
        var chain = create("web", "step", steps("nat", "fw"), "symmetric", true);
        var back = new Json(chain.object().getAsJsonObject("return-path"));
        assertThat(back.hops()).containsExactly("Z-D", "D-A");
        assertThat(back.list("stop")).extracting(stop -> stop.text("instance")).containsExactly("fw-d", "nat-a");
    }

    @Test
    void aFullInstanceIsNamedAndAWaitingChainTakesItsPlace() {
        assertThat(create("one").hops()).isEqualTo(TestNetwork.BY_D);
        assertThat(create("two").hops()).isEqualTo(TestNetwork.BY_C);
        var third = create("three", "keep-trying", true);
        assertThat(third.text("binding-constraint")).isEqualTo("instance-capacity");
        assertThat(third.text("reason")).contains("fw-c", "fw-d");
        assertThat(net.entries(INSTANCES, "id").get("fw-d").number("served")).isEqualTo(1);

        restconf.rpc("wayline-chain:delete-service-chain", Json.of("network", net.name(), "name", "one").toString())
            .output();
        assertThat(shown("three").hops()).isEqualTo(TestNetwork.BY_D);
    }

    @Test
    void aChainLeavesADisabledInstanceAndSaysWhenNoneIsLeft() {
        create("web");
        net.put(INSTANCES, "id", "fw-d", Json.of("function", "fw", "node", "D", "enabled", false));
        TestNetwork.eventually(() -> assertThat(shown("web").hops()).isEqualTo(TestNetwork.BY_C));
        net.remove(INSTANCES, "fw-c");
        TestNetwork.eventually(() -> assertThat(shown("web").text("state")).isEqualTo("no-path"));
        assertThat(shown("web").text("reason")).contains("fw-d", "is disabled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "cdsp"})
    void aPriceTurnsTheCostButNotTheDelay(String algorithm) {
        net.override("A-D", "price", 100_000);
        net.override("D-Z", "price", 100_000);
        assertThat(new Json(call("compute", "objective", "cost", "algorithm", algorithm).output()).hops())
            .isEqualTo(TestNetwork.BY_C);
        assertThat(new Json(call("compute").output()).hops()).isEqualTo(TestNetwork.BY_D);
    }

    @Test
    void noPathNamesItsCauseAndBadInputIsRefused() {
        assertThat(new Json(call("compute", "step", steps("fw", "dpi")).output()).text("reason")).contains("'dpi'");
        assertNoPath(new Json(call("compute", "max-delay-us", 4000).output()), "delay", 4500, "4.5 ms");
        TestNetwork.assertRefused(call("compute", "step", null), "steps");
        TestNetwork.assertRefused(call("compute", "source", "Q"), "source", "'Q'");
        TestNetwork.assertRefused(call("compute", "algorithm", "cdps"), "algorithm", "'cdps'");
    }

    private Json shown(String name) {
        return net.entries("wayline-chain:service-chain", "name").get(name);
    }

    private Json create(String name, Object... members) {
        return new Json(call("create", Stream.concat(Stream.of("name", name), Stream.of(members)).toArray()).output());
    }

    private Reply call(String verb, Object... members) {
        return restconf.rpc("wayline-chain:" + verb + "-service-chain", Json.of("network", net.name(), "source", "A",
            "destination", "Z", "step", steps("fw")).with(members).toString());
    }

    private static List<JsonObject> steps(String... functions) {
        return IntStream.range(0, functions.length)
            .mapToObj(index -> Json.of("index", index, "function", functions[index]).object()).toList();
    }
}
