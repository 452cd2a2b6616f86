/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.LiveNetwork.CHAIN;
import static org.wayline.tests.LiveNetwork.INSTANCE;
import static org.wayline.tests.NetworkView.eventually;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.lab.Appliance;
import org.wayline.lab.Lab;
import org.wayline.lab.Trace;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.services.Json;

/** Functions in the shared lab, and chains through them for what h1 at A sends to h2 at Z. */
record Chains(Lab lab, LiveNetwork network) {
    /** Each instance's switch. Its function is its name without the digit. */
    private static final Map<String, String> PLACES = Map.of("tap1", "A", "fw1", "B", "fw2", "C", "ids1", "E",
        "nat1", "Z", "router1", "C");

    void startFunctions() {
        PLACES.forEach((name, node) -> lab.functions().add(name, lab.node(node), "router1".equals(name), List.of()));
    }

    /** Removes the functions and all that the controller was told of them, and waits until the switches show it. */
    void clear() {
        network.removeChains();
        lab.functions().all().forEach(each -> lab.functions().remove(each.name()));
        eventually(() -> assertThat(lab.switches()).allSatisfy(node -> assertThat(flows(node.name()))
            .noneMatch(flow -> flow.matches(".*(mpls_label|(port=|output:)10\\d\\d).*"))));
    }

    Appliance function(String name) {
        return lab.functions().get(name);
    }

    /** Returns what the controller is told of an instance. The second firewall is the slower one. */
    Json registration(String name) {
        var function = function(name);
        return Json.of("function", name.replaceAll("\\d", ""), "node", function.port().switchId(),
            "port", function.port().id(), "address", function.address(),
            "mac", function.isRouted() ? function.mac() : null, "delay-us", "fw2".equals(name) ? 30_000 : 0);
    }

    /** Registers instances, and waits until they can be used. */
    void register(String... names) {
        Stream.of(names).forEach(name -> network.put(INSTANCE, "id", name, registration(name)));
        eventually(() -> assertThat(names).allSatisfy(name ->
            assertThat(instance(name).has("outage")).as("%s", instance(name)).isFalse()));
    }

    Json instance(String name) {
        return network.entry(INSTANCE, "id", name);
    }

    /** Creates a chain through some functions, and returns it once the switches have confirmed it. */
    Json install(String name, String functions, Object... members) {
        var names = functions.split(" ");
        var steps = IntStream.range(0, names.length).mapToObj(i -> Map.of("index", i, "function", names[i])).toList();
        var answer = network.create(CHAIN, name, Stream.concat(Stream.of("source", network.id("A"),
            "destination", network.id("Z"), "step", steps,
            "match", Map.of("source-prefix", "10.0.0.1/32", "destination-prefix", "10.0.0.2/32")),
            Stream.of(members)).toArray());
        assertThat(answer.text("outcome")).as("%s", answer).isEqualTo("found");
        return network.awaitState(CHAIN, name, "up");
    }

    /** Waits until a chain is confirmed through these instances, and checks that packets cross them. */
    void awaitThrough(String name, String... instances) {
        eventually(() -> assertThat(network.intent(CHAIN, name)).satisfies(chain -> {
            assertThat(chain.list("stop")).map(stop -> stop.text("instance")).containsExactly(instances);
            assertThat(chain.text("state")).as("%s", chain).isEqualTo("up");
        }));
        eventually(() -> assertThat(trace("h1", "h2")).contains(List.of(instances)));
    }

    /** Returns the instances that a packet crosses, if it arrives. */
    Optional<List<String>> trace(String from, String to) {
        return trace(from, to, Trace.DEFAULT_PORT);
    }

    Optional<List<String>> trace(String from, String to, int port) {
        return Trace.run(lab, lab.host(from), lab.host(to), port);
    }

    /** Returns the switches that a chain's walk visits, in order. */
    List<String> visits(Json chain) {
        return Stream.concat(Stream.of("A"),
            chain.hops().stream().map(link -> lab.wiring().switchName(lab.link(link).destination()))).toList();
    }

    Set<String> flows(String node) {
        return lab.node(node).ofctl("dump-flows", "--no-stats").lines().collect(Collectors.toSet());
    }
}
