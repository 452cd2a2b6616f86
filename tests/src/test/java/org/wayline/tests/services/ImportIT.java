/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.THREE_WAYS;
import static org.wayline.tests.services.TestNetwork.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

@SystemTest
class ImportIT {
    private static final Map<String, String> ONE_LINK = Map.of(
        "repetita", """
            NODES 2
            label x y
            A 0.0 50.0
            Z 0.0 51.0

            EDGES 2
            label src dest weight bw delay
            edge_0 0 1 10 1000000 556
            edge_1 1 0 10 1000000 556
            """,
        "graphml", """
            <?xml version="1.0" encoding="utf-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="node" attr.name="label" attr.type="string"/>
              <key id="d1" for="node" attr.name="Latitude" attr.type="double"/>
              <key id="d2" for="node" attr.name="Longitude" attr.type="double"/>
              <key id="d3" for="edge" attr.name="LinkSpeedRaw" attr.type="double"/>
              <graph edgedefault="undirected">
                <node id="0"><data key="d0">A</data><data key="d1">50</data><data key="d2">0</data></node>
                <node id="1"><data key="d0">Z</data><data key="d1">51</data><data key="d2">0</data></node>
                <edge source="0" target="1"><data key="d3">1000000000.0</data></edge>
              </graph>
            </graphml>
            """,
        "gml", """
            graph [
              node [ id 0 label "A" Latitude 50 Longitude 0 ]
              node [ id 1 label "Z" Latitude 51 Longitude 0 ]
              edge [ source 0 target 1 LinkSpeedRaw 1000000000.0 ]
            ]
            """,
        "sndlib", """
            ?SNDlib native format; type: network; version: 1.0
            NODES (
              A ( 0.00 50.00 )
              Z ( 0.00 51.00 )
            )
            LINKS (
              L1 ( A Z ) 1000.00 0.00 0.00 0.00 ( )
            )
            """,
        "csv", """
            A end;Z end;Speed;Latency (ms)
            A;Z;1G;0,556
            """,
        "json", """
            {"format": "wayline-network", "version": 1, "node": [{"id": "A"}, {"id": "Z"}], "link": [
              {"source": "A", "destination": "Z", "capacity-kbps": 1000000, "delay-us": 556, "bidirectional": true}]}
            """);
    private static final String DEMANDS = "from,to,bandwidth-kbps\nA,Z,1000\nZ,A,2000\n";

    private final Controller controller;
    private final TestNetwork net;

    ImportIT(Controller controller) {
        this.controller = controller;
        net = new TestNetwork(controller, "import");
    }

    @AfterEach
    void deleteNetwork() {
        net.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"repetita", "graphml", "gml", "sndlib", "csv", "json"})
    void everyFormatIsDetectedAndCanBeNamed(String format) {
        for (var named : Arrays.asList(null, format)) {
            var summary = new Json(net.importing(ONE_LINK.get(format), "format", named).output());
            assertThat(List.of(summary.number("node-count"), summary.number("link-count"))).containsExactly(2L, 2L);
            assertThat(net.entries("node", "id")).containsOnlyKeys("A", "Z");
            // A degree of latitude is 111.2 km, which light in fibre crosses in about 556 us.
            assertThat(net.state().list("link")).hasSize(2).allSatisfy(link -> {
                assertThat(link.number("capacity-kbps")).isEqualTo(1_000_000);
                assertThat(link.number("delay-us")).isBetween(540L, 570L);
            });
            assertThat(net.compute(Kind.LSP).hops()).hasSize(1);
        }
    }

    @Test
    void anAssumedValueIsAWarning() {
        var warnings = new Json(net.importing("from,to\nA,Z\n").output()).texts("warning");
        assertThat(String.join("\n", warnings)).contains("capacity", "delay");
        assertThat(net.state().texts("warning")).isEqualTo(warnings);
    }

    @Test
    void theDelayUnitCanBeStated() {
        net.importing(ONE_LINK.get("repetita"), "delay-unit", "ms").output();
        assertThat(net.link("edge_0").number("delay-us")).isEqualTo(556_000);
    }

    @ParameterizedTest
    @CsvSource({"json, 2", "csv, 0"})
    void anExportImportsAsTheSameNetwork(String format, int demands) {
        net.importing(THREE_WAYS, "demands", DEMANDS).output();
        net.override("A-B", "enabled", false, "delay-us", 7);
        try (var copy = TestNetwork.of(controller, net.export(format))) {
            assertThat(copy.entries("link", "id")).hasSize(14).isEqualTo(net.entries("link", "id"));
            assertThat(copy.state().number("demand-count")).isEqualTo(demands);
            assertThat(copy.export(format)).isEqualTo(net.export(format));
        }
    }

    @Test
    void aBrokenFileNamesItsLineAndChangesNothing() {
        var broken = THREE_WAYS.replace("A,C,15,2,5000000", "A,C,15,2,plenty");
        assertRefused(net.importing(broken), "line 4", "plenty");
        assertThat(net.read("all")).isEmpty();

        net.importing(THREE_WAYS, "demands", DEMANDS).output();
        var before = net.export("json");
        assertRefused(net.importing(broken), "line 4");
        assertRefused(net.importing(ONE_LINK.get("csv"), "demands", DEMANDS + "A,Nowhere,5\n"), "line 4", "Nowhere");
        assertThat(net.export("json")).isEqualTo(before);
    }

    @Test
    void aTopologyUnderIntentsIsReplacedOnlyOnRequest() {
        net.importing(THREE_WAYS).output();
        net.create(Kind.LSP, "kept");
        var withoutB = THREE_WAYS.replaceAll("(?m)^(A,B|B,Z).*\n", "");
        assertRefused(net.importing(withoutB), "replace");
        assertThat(net.intent(Kind.LSP, "kept").hops()).isEqualTo(TestNetwork.BY_B);
        net.importing(withoutB, "replace", true).output();
        assertThat(net.intent(Kind.LSP, "kept").hops()).isEqualTo(TestNetwork.BY_C);
    }

    @Test
    void holdsALargeNetworkWithItsFullDemandMatrix() {
        int nodes = 315;
        var graph = new StringBuilder("NODES 315\nlabel x y\n");
        IntStream.range(0, nodes).forEach(node -> graph.append("n" + node + " 0 0\n"));
        graph.append("\nEDGES 1890\nlabel src dest weight bw delay\n");
        var demands = new StringBuilder("DEMANDS 98910\nlabel src dest bw\n");
        for (int from = 0; from < nodes; from++) {
            for (int step = 1; step < nodes; step++) {
                var entry = from + "_" + step + " " + from + " " + (from + step) % nodes;
                demands.append("demand_" + entry + " " + step + "\n");
                if (Set.of(1, 7, 49).contains(Math.min(step, nodes - step))) {
                    graph.append("edge_" + entry + " 10 10000000 1000\n");
                }
            }
        }
        var summary = new Json(net.importing(graph.toString(), "demands", demands.toString()).output());
        assertThat(Stream.of("node-count", "link-count", "demand-count").map(summary::number))
            .containsExactly(315L, 1890L, 98_910L);
        assertThat(Json.parse(net.export("json")).list("demand").stream()
            .mapToLong(demand -> demand.number("bandwidth-kbps")).sum()).isEqualTo(315L * 314 * 315 / 2);
        // 57 = 49 + 7 + 1, and no two steps add up to it.
        assertThat(net.create(Kind.SR, "far", "headend", "n0", "endpoint", "n57").number("cost")).isEqualTo(30);
    }
}
