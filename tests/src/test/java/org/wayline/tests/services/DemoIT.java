/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

@SystemTest
class DemoIT {
    private final Controller controller;

    DemoIT(Controller controller) {
        this.controller = controller;
    }

    @AfterEach
    void deleteNetworks() {
        List.of("example", "example-2").forEach(name -> controller.restconf().rpc("wayline-network:delete-network",
            Json.of("name", name, "force", true).toString()));
    }

    @Test
    void runsAgainAndAgainAndSparesTheUsersWork() {
        var first = controller.wayline("demo").orFail().out();
        // The figures are sums over the rows of examples/europe.csv.
        assertThat(first).contains("as 'example': 12 nodes, 42 one-way links, 36 demands")
            .containsPattern("IGP alone +50 +15.1 ms").containsPattern("'trading' +90 +12.6 ms")
            .containsPattern("replication .* 6.2 ms +Paris > Frankfurt > Berlin")
            .containsPattern("video .* 9 ms +Paris > London > Amsterdam > Berlin")
            .containsPattern("conversational .* 8.1 ms .* Milan > Vienna > Warsaw")
            .containsPattern("background .* 0.01% +Milan > Zurich > Frankfurt > Prague > Berlin > Warsaw")
            .contains("In 17.5 ms: Madrid > Paris > Frankfurt (firewall: fw-1) > Prague (nat: nat-1) > Warsaw")
            .containsPattern("no-path: .*3 SIDs").containsPattern("video +planned +moved").containsOnlyOnce("moved")
            // Paris to Frankfurt has 109 Gbit/s of demands, and 70 reserved. No plan moves 'video', which fills a link.
            .contains("179.0% before, 100.0% after", "worst of 21 link failures");
        assertThat(controller.wayline("demo").orFail().out()).isEqualTo(first);

        var suggested = first.lines().map(String::strip).filter(line -> line.contains(" example")
            && line.startsWith("./wayline ")).toList();
        assertThat(suggested).hasSize(6)
            .allSatisfy(line -> controller.wayline(line.substring("./wayline ".length()).split(" ")).orFail());

        assertThat(Json.parse(controller.wayline("demo", "--json").orFail().out()).text("network"))
            .isEqualTo("example-2");
        assertThat(controller.wayline("lsp", "list", "-n", "example").orFail().out()).contains("mine");
    }

    @Test
    void leavesAUsersOwnNetworkOfThatNameAlone() {
        controller.restconf().rpc("wayline-network:import-network",
            Json.of("name", "example", "content", TestNetwork.THREE_WAYS).toString()).output();
        assertThat(controller.wayline("demo").orFail().out()).contains("as 'example-2'");
        assertThat(controller.wayline("network", "show", "example").orFail().out()).contains("7 nodes");
    }
}
