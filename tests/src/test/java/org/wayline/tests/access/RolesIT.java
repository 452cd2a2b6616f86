/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.Reply;
import org.wayline.tests.SystemTest;

/** A read-only login computes, and changes nothing. */
@SystemTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RolesIT {
    private static final String PASSWORD = "only looking, ü";
    private static final String NETWORK = "/rests/data/wayline-network:networks/network=roles";
    private static final String RPC = "/rests/operations/";

    private final Controller controller;
    private final Curl web;
    private final Curl reader;

    RolesIT(Controller controller) {
        this.controller = controller;
        web = Curl.at(controller, 8181);
        reader = web.as("reader", "only looking");
    }

    @BeforeAll
    void addReader() {
        controller.shell("echo 'only looking' | ./wayline user add reader").orFail();
        controller.wayline("import", "examples/europe.csv", "--name", "roles").orFail();
    }

    @AfterAll
    void removeReader() {
        web.as("admin", "admin").send("DELETE", "/auth/v1/users/reader@sdn", "");
        controller.restconf().rpc("wayline-network:delete-network", "{\"name\":\"roles\",\"force\":true}").output();
    }

    @Test
    void readsAndComputes() {
        assertThat(asReader("sr", "compute", "-n", "roles", "--from", "Madrid", "--to", "Vienna").orFail().out())
            .contains("Vienna");
        asReader("router", "list").orFail();
        assertThat(List.of(NETWORK, "/metrics", "/wayline/", "/openapi/explorer/index.html", "/.well-known/host-meta"))
            .allSatisfy(path -> assertThat(reader.get(path).status()).as(path).isEqualTo(200));
        // A stream never ends, so curl has a time limit, which a busy machine can miss.
        eventually(() -> assertThat(reader.with("-m", "2", "-H", "Accept: text/event-stream")
            .get("/rests/streams/json/NETCONF").status()).isEqualTo(200));
    }

    @Test
    void mayCallExactlyTheRpcsThatChangeNothing() {
        var others = Set.of("wayline-planning:optimize", "wayline-planning:simulate-failures",
            "wayline-paths:trace-segments", "wayline-network:export-network", "sal-remote:create-notification-stream");
        var rpcs = reader.get("/rests/operations").json().getAsJsonObject("ietf-restconf:operations").keySet();
        assertThat(rpcs).containsAll(others);
        assertThat(rpcs.stream().filter(rpc -> rpc.matches("(wayline|sal-remote|cluster-admin|aaa).*")))
            .hasSizeGreaterThan(30).allSatisfy(rpc -> {
                boolean harmless = others.contains(rpc) || rpc.matches("wayline-.*:(compute|list|get)-.*");
                // No RPC accepts this body, so nothing happens even where the guard fails.
                assertThat(reader.send("POST", RPC + rpc, "[").status()).as(rpc).isEqualTo(harmless ? 400 : 403);
            });
    }

    @Test
    void reoptimizesOnlyAsAPreview() {
        var rpc = RPC + "wayline-paths:reoptimize";
        assertThat(reader.send("POST", rpc, "{'input':{'network':'roles','preview':true}}").output().has("examined"))
            .isTrue();
        assertRefused(reader.send("POST", rpc, "{'input':{'network':'roles'}}"));
        assertRefused(reader.send("POST", rpc, "{'input':{'network':'roles','preview':true,'preview':false}}"));
    }

    @Test
    void changesNothingHoweverItAsks() {
        final var before = reader.get(NETWORK + "?content=config");
        var change = "{'network':[{'name':'roles','description':'changed'}]}";
        for (var method : List.of("PUT", "PATCH", "POST", "DELETE")) {
            assertRefused(reader.send(method, NETWORK, change));
        }
        assertRefused(reader.with("-H", "X-HTTP-Method-Override: GET").send("DELETE", NETWORK + "?_method=GET", ""));
        assertThat(reader.with("-H", "X-HTTP-Method-Override: DELETE").get(NETWORK).status()).isEqualTo(200);
        for (var path : List.of(RPC + "wayline-lsp:compute-lsp/../wayline-network:delete-network",
                RPC + "wayline-network:delete-network;wayline-lsp:compute-lsp", "/rests//operations/x",
                "/wayline/.." + RPC + "wayline-network%3Adelete-network")) {
            // Shiro itself refuses dot segments, with status 400.
            assertThat(reader.send("POST", path, "{'input':{'name':'roles'}}").status()).as(path).isIn(400, 403);
        }
        assertRefused(Curl.at(controller, 8182).as("reader", "only looking")
            .send("PATCH", NETWORK.replace("/rests", "/restconf"), change));
        assertThat(reader.get("/jolokia/version").status()).isEqualTo(401);
        assertThat(reader.get(NETWORK + "?content=config")).isEqualTo(before);
    }

    @Test
    void seesNeitherSecretsNorUsers() {
        for (var path : List.of("/rests/data", "/rests/data/wayline-pcep:pcep", "/auth/v1/users",
                "/rests/data/wayline-bgp-ls:bgp-ls?content=config", "/rests/data/aaa-app-config:shiro-configuration",
                "/rests/data/wayline-%70cep:pcep")) {
            assertRefused(reader.get(path));
        }
        assertRefused(reader.send("POST", "/auth/v1/domains/sdn/users/reader@sdn/roles", "{'roleid':'admin@sdn'}"));
        var refused = asReader("user", "list");
        assertThat(refused.exit()).isEqualTo(1);
        assertThat(refused.err()).contains("this login is read-only");
    }

    @Test
    void loginsEndAtOnceAndRolesAreNotInherited(@TempDir Path directory) {
        var cookies = directory.resolve("cookies").toString();
        user("first password", "add", "ana", "--admin").orFail();
        try {
            assertThat(web.as("ana", "first password").with("-c", cookies).get("/auth/v1/users").status())
                .isEqualTo(200);
            assertThat(web.with("-b", cookies).get("/auth/v1/users").status()).isEqualTo(401);
            assertThat(user("has:a colon", "password", "ana").err()).contains("no colon").doesNotContain("has:a");
            controller.shell("printf 'only looking, \\303\\274' | ./wayline user password ana").orFail();
            assertThat(web.as("ana", "first password").get(NETWORK).status()).isEqualTo(401);
            assertThat(controller.restconf().as("ana", PASSWORD).page("/auth/v1/users").status()).isEqualTo(200);

            // AAA's own way, which leaves the roles behind.
            web.as("admin", "admin").send("DELETE", "/auth/v1/users/ana@sdn", "");
            user("third password", "add", "ana").orFail();
            assertThat(controller.wayline("user", "list").out()).containsPattern("admin +admin\nana +read-only\n");
        } finally {
            controller.wayline("user", "remove", "ana").orFail();
        }
        assertThat(web.as("ana", "third password").get(NETWORK).status()).isEqualTo(401);
    }

    @Test
    void launchersKeyIsGoodForReadinessAlone() throws Exception {
        var key = web.with("-H",
            "Authorization: Bearer " + Files.readString(controller.home().resolve("data/wayline-launcher-key")));
        assertThat(key.get("/rests/data/wayline-network:controller").status()).isEqualTo(200);
        assertThat(key.get(NETWORK).status()).isEqualTo(401);
    }

    private Command.Result asReader(String... args) {
        return controller.command(args).with("WAYLINE_USER", "reader").with("WAYLINE_PASSWORD", "only looking").run();
    }

    private Command.Result user(String password, String... args) {
        return controller.shell("WAYLINE_NEW_PASSWORD='" + password + "' ./wayline user " + String.join(" ", args));
    }

    private static void assertRefused(Reply reply) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(403);
        assertThat(reply.errorMessage()).contains("this login is read-only", "needs the role admin");
    }
}
