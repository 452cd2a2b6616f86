/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Lab;
import org.wayline.tests.Controller;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.NetworkView;
import org.wayline.tests.OpenFlowTest;
import org.wayline.tests.forwarding.Wire;
import org.wayline.tests.services.TestNetwork;

/** SIGKILL in the middle of changes to an imported network and to the lab, while traffic crosses the lab. */
@OpenFlowTest
@Tag("faults")
class KillIT {
    private static final int ROUNDS = Integer.parseInt(System.getenv().getOrDefault("WAYLINE_TEST_KILLS", "2"));
    private static final Pattern AGE = Pattern.compile("duration=([\\d.]+)s");
    private static final Pattern COUNTER = Pattern.compile("(duration|n_\\w+|\\w+_count)=[\\d.]+");
    private static final Pattern STEERED = Pattern.compile("nw_dst=(10\\.9\\.\\d+\\.\\d+)");
    /** The two cheaper ways each hold only some of the LSPs, so a path also depends on the order of creation. */
    private static final String THREE_WAYS = """
        from,to,igp-metric,capacity-kbps
        A,B,10,30000
        B,Z,10,30000
        A,C,15,30000
        C,Z,15,30000
        A,D,30,1000000
        D,Z,30,1000000
        """;

    private final Controller controller;
    private final Lab lab;
    private final LiveNetwork network;
    private final Wire wire;

    KillIT(Controller controller, Lab lab, LiveNetwork network) {
        this.controller = controller;
        this.lab = lab;
        this.network = network;
        wire = new Wire(lab, network);
    }

    @Test
    void acknowledgedChangesSurviveAndTrafficFlows() {
        wire.lspOverB();
        // The paths of this algorithm do not follow the measurements, which a starting controller disturbs.
        wire.install(NetworkView.QOS, "qos", "source", network.id("D"), "destination", network.id("Z"),
            "algorithm", "ecmp");
        final var before = wire.steadyTables();
        final var standing = ages().keySet();
        // Its two ways cost the same, so no LSP moves back for a gain. Neither carries the intents above.
        var live = new Churn(network, network.id("Z"), network.id("A"),
            List.of(lab.link("B", "A").id(), lab.link("C", "A").id()));
        try (var file = TestNetwork.of(controller, THREE_WAYS)) {
            var imported = new Churn(new NetworkView(controller.restconf(), file.name()), "A", "Z",
                List.of("A-B", "C-Z"));
            for (int round = 0; round < ROUNDS; round++) {
                assertThat(wire.during(wire.voice(), () -> killAndCheck(imported, live, standing)).lost()).isZero();
            }
        }
        live.clear();
        NetworkView.eventually(() -> assertThat(wire.tables()).containsExactlyInAnyOrderElementsOf(before));
    }

    private void killAndCheck(Churn imported, Churn live, Set<String> standing) {
        killAmid(List.of(imported, live));
        final long away = System.nanoTime();
        final var left = ages().keySet();
        controller.start();

        imported.check();
        live.check();
        network.awaitState(NetworkView.LSP, "lsp", "up");
        network.awaitState(NetworkView.QOS, "qos", "up");
        assertThat(wire.steadyTables().stream().flatMap(entry -> STEERED.matcher(entry).results())
            .map(match -> match.group(1)).distinct()).containsExactlyInAnyOrderElementsOf(live.steered());
        double seconds = (System.nanoTime() - away) / 1e9;
        var ages = ages();
        assertThat(ages.keySet()).isNotEmpty().containsAll(standing);
        assertThat(left.stream().filter(entry -> ages.containsKey(entry) && ages.get(entry) <= seconds))
            .as("rewritten").isEmpty();
    }

    private void killAmid(List<Churn> streams) {
        try (var threads = Executors.newCachedThreadPool()) {
            try {
                streams.forEach(stream -> stream.start(threads));
                streams.forEach(Churn::awaitFullFlow);
                controller.kill();
                streams.forEach(Churn::awaitCutOff);
            } finally {
                threads.shutdownNow();
            }
        }
    }

    /** Returns how many seconds ago each flow and group was written. */
    private Map<String, Double> ages() {
        var ages = new HashMap<String, Double>();
        for (var node : lab.switches()) {
            (node.ofctl("dump-flows") + node.ofctl("dump-group-stats")).lines().forEach(line -> AGE.matcher(line)
                .results().forEach(age -> ages.put(node.bridge() + COUNTER.matcher(line).replaceAll(""),
                    Double.valueOf(age.group(1)))));
        }
        return ages;
    }
}
