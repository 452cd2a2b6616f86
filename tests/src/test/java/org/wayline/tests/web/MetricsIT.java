/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.wayline.tests.LiveNetwork.LSP;

import com.google.gson.JsonPrimitive;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.Reply;
import org.wayline.tests.Restconf;
import org.wayline.tests.SystemTest;

/** Prometheus' metrics follow what is done to a network. */
@SystemTest
class MetricsIT {
    private static final String NAME = "metrics \"Zürich\" {a}";
    private static final String NETWORK = "network=\"metrics \\\"Zürich\\\" {a}\"";
    private static final String A_Z = "link=\"A-Z\"";
    private static final String LSP = "kind=\"lsp\"";
    private static final String LINKS = """
        From,To,IGP metric,Capacity,Delay (ms),Loss (%)
        A,Z,10,10G,2.5,0.1
        A,B,10,10G,1,0
        B,Z,10,10G,1,0
        """;

    private final Http http;
    private final Restconf restconf;

    MetricsIT(Controller controller) {
        http = new Http(controller);
        restconf = controller.restconf();
    }

    @BeforeEach
    void importNetwork() {
        restconf.rpc("wayline-network:import-network", "{\"name\": %s, \"format\": \"csv\", \"content\": %s}"
            .formatted(new JsonPrimitive(NAME), new JsonPrimitive(LINKS))).output();
    }

    @AfterEach
    void deletingANetworkEndsItsSeries() throws Exception {
        restconf.rpc("wayline-network:delete-network",
            "{\"name\": %s, \"force\": true}".formatted(new JsonPrimitive(NAME))).output();

        assertThat(Scrape.of(http).lines()).noneMatch(line -> line.contains(NETWORK));
    }

    @Test
    void needsTheLoginAndKeepsNoSession() throws Exception {
        assertThat(new Http(http.controller(), "").get("/metrics").statusCode()).isEqualTo(401);
        assertThat(new Http(http.controller(), "admin:wrong").get("/metrics").statusCode()).isEqualTo(401);
        var headers = http.get("/metrics").headers();

        assertThat(headers.firstValue("Content-Type").orElseThrow()).startsWith("text/plain").contains("0.0.4");
        assertThat(headers.allValues("Set-Cookie")).noneMatch(cookie -> cookie.contains("JSESSIONID"));
    }

    @Test
    void showsLinksInBaseUnits() throws Exception {
        createLsp("first", 4_000_000);
        var scrape = Scrape.of(http);

        assertThat(scrape.value("wayline_ready")).isOne();
        assertThat(scrape.values("wayline_link_up", NETWORK)).hasSize(6).containsOnly(1.0);
        assertThat(scrape.value("wayline_link_capacity_bytes_per_second", NETWORK, A_Z)).isEqualTo(1.25e9);
        assertThat(scrape.value("wayline_link_reserved_bytes_per_second", NETWORK, A_Z)).isEqualTo(5e8);
        assertThat(scrape.value("wayline_link_delay_seconds", NETWORK, A_Z)).isEqualTo(0.0025);
        assertThat(scrape.value("wayline_link_loss_ratio", NETWORK, A_Z)).isEqualTo(0.001);
        assertThat(scrape.values("wayline_link_load_bytes_per_second", NETWORK)).as("nothing is measured").isEmpty();
    }

    @Test
    void prometheusOwnCheckerFindsNoFault(@TempDir Path folder) throws Exception {
        createLsp("first", 1000);
        var scrape = Files.write(folder.resolve("metrics"), Scrape.of(http).lines());

        assertThat(scrape).content().contains(NETWORK);
        var check = Command.of("sh", "-c", "promtool check metrics <\"$0\"", scrape.toString()).run();
        assertThat(check).isEqualTo(new Command.Result(0, "", ""));
    }

    @Test
    void countsIntentsAndTheirMoves() throws Exception {
        createLsp("fits", 1000);
        createLsp("too big", 20_000_000);
        var before = Scrape.of(http);
        assertThat(before.value("wayline_intents", NETWORK, LSP, "state=\"planned\"")).isOne();
        assertThat(before.value("wayline_intents", NETWORK, LSP, "state=\"no-path\"")).isOne();
        assertThat(before.values("wayline_intents", NETWORK, "kind=\"sr-policy\"")).containsOnly(0.0);
        assertThat(before.values("wayline_intent_moves_total", NETWORK)).containsOnly(0.0);

        var network = "wayline-network:networks/network=" + URLEncoder.encode(NAME, UTF_8).replace("+", "%20");
        assertThat(restconf.put(network + "/link-override=A-Z",
            "{\"link-override\": [{\"id\": \"A-Z\", \"enabled\": false}]}").status()).isEqualTo(201);

        await().until(() -> Scrape.of(http).value("wayline_intent_moves_total", NETWORK, LSP) > 0);
        var after = Scrape.of(http);
        assertThat(after.value("wayline_intent_moves_total", NETWORK, LSP)).isOne();
        assertThat(after.value("wayline_link_up", NETWORK, A_Z)).isZero();
    }

    @Test
    void timesRpcs() throws Exception {
        var before = Scrape.of(http);
        rpc("wayline-sr:compute-sr-policy", "\"headend\": \"A\", \"endpoint\": \"Z\"").output();
        assertThat(rpc("wayline-sr:compute-sr-policy", "\"headend\": \"A\", \"endpoint\": \"nowhere\"").status())
            .isEqualTo(400);
        var after = Scrape.of(http);

        var rpc = "rpc=\"compute-sr-policy\"";
        assertThat(after.growth(before, "wayline_rpc_duration_seconds_count", rpc)).isEqualTo(2);
        assertThat(after.growth(before, "wayline_rpc_duration_seconds_sum", rpc)).isPositive();
        assertThat(after.growth(before, "wayline_rpc_failures_total", rpc)).isOne();
        assertThat(after.values("wayline_rpc_duration_seconds_bucket", rpc)).isSorted()
            .endsWith(after.value("wayline_rpc_duration_seconds_count", rpc));
        assertThat(after.value("wayline_rpcs_running", rpc)).isZero();
    }

    @Test
    void timesJobsInTheBackground() throws Exception {
        createLsp("first", 1000);
        var before = Scrape.of(http);
        var task = "task=\"simulate-failures\"";
        rpc("wayline-planning:simulate-failures", "\"background\": true").output();

        await().until(() -> Scrape.of(http).growth(before, "wayline_job_duration_seconds_count", task) > 0);
        var after = Scrape.of(http);
        assertThat(after.growth(before, "wayline_job_failures_total", task)).isZero();
        assertThat(after.value("wayline_jobs_running", task)).isZero();
    }

    @Test
    void showsASwitchThatDoesNotAnswer() throws Exception {
        var path = "wayline-p4:p4/switch=mute";
        var peer = "peer=\"mute\",protocol=\"p4\"";
        try (var mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            restconf.put(path, "{\"switch\": [{\"name\": \"mute\", \"network\": \"metrics-p4\", \"address\": \"%s\"}]}"
                .formatted("127.0.0.1:" + mute.getLocalPort()));

            await().untilAsserted(() -> assertThat(Scrape.of(http).value("wayline_session_up", peer)).isZero());
        } finally {
            restconf.delete(path);
        }
        await().until(() -> Scrape.of(http).values("wayline_session_up", peer).isEmpty());
        restconf.rpc("wayline-network:delete-network", "{\"name\": \"metrics-p4\", \"force\": true}");
    }

    private void createLsp(String name, long kbps) {
        rpc("wayline-lsp:create-lsp", """
            "name": "%s", "source": "A", "destination": "Z", "bandwidth-kbps": "%d", "keep-trying": true\
            """.formatted(name, kbps)).output();
    }

    private Reply rpc(String name, String members) {
        return restconf.rpc(name, "{\"network\": " + new JsonPrimitive(NAME) + ", " + members + "}");
    }
}
