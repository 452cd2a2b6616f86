/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

/** A marked secret goes in wherever one can, and comes out nowhere but in an admin's reading of the configuration. */
@SystemTest
class SecretsIT {
    private static final String MARK = "m4rked-s3cret";
    private static final String DATA = "/rests/data/";
    private static final String PCEP = "wayline-pcep:pcep/peer=127.0.0.77";
    private static final String BGP = "wayline-bgp-ls:bgp-ls/peer=127.0.0.77";
    private static final String AGENT = "wayline-agent:agents/agent=secrets";
    private static final String SWITCH = "wayline-p4:p4/switch=secrets";

    private final Controller controller;
    private final Curl admin;

    SecretsIT(Controller controller) {
        this.controller = controller;
        admin = Curl.at(controller, 8181).as("admin", "admin");
    }

    @AfterEach
    void removeEntriesAndReadTheLogs() throws Exception {
        List.of(PCEP, BGP, AGENT, SWITCH).forEach(controller.restconf()::delete);
        controller.restconf().rpc("wayline-network:delete-network", "{\"name\":\"secrets\",\"force\":true}");
        assertThat(controller.log().lines().filter(line -> line.contains(MARK))).isEmpty();
        assertThat(Files.readString(controller.home().resolve("data/log/console.log"))).doesNotContain(MARK);
    }

    @Test
    void secretsInUseStayOutOfStateAndExports(@TempDir Path directory) throws Exception {
        // Too short for an agent and no PEM for a switch, so that both complain about it.
        var key = Files.writeString(directory.resolve("key"), MARK);
        try (var silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.77"))) {
            var address = "'address':'127.0.0.77:" + silent.getLocalPort() + "'";
            var entries = Map.of(
                PCEP, peer("'network':'secrets'", MARK),
                BGP, peer("'network':'secrets','peer-as':64500,'port':" + silent.getLocalPort(), MARK),
                AGENT, "{'agent':[{'name':'secrets'," + address + ",'key-file':'" + key + "'}]}",
                SWITCH, "{'switch':[{'name':'secrets','network':'secrets'," + address
                    + ",'tls':{'ca-file':'%1$s','certificate-file':'%1$s','key-file':'%1$s'}}]}".formatted(key));
            entries.forEach((path, json) -> assertThat(admin.send("PUT", DATA + path, json).status()).as(path)
                .isEqualTo(201));
            await().atMost(Duration.ofSeconds(30)).until(() -> List.of(BGP, AGENT, SWITCH).stream()
                .allMatch(path -> admin.get(DATA + path + "?content=nonconfig").status() == 200));

            assertThat(admin.get(DATA + PCEP + "?content=config").body()).contains(MARK);
            for (var path : List.of("/metrics", DATA + "wayline-pcep:pcep?content=nonconfig",
                    DATA + "wayline-bgp-ls:bgp-ls?content=nonconfig", DATA + AGENT, DATA + SWITCH,
                    DATA + "wayline-network:networks")) {
                assertThat(admin.get(path).body()).as(path).isNotEmpty().doesNotContain(MARK);
            }
            assertThat(controller.shell("./wayline router list --json && ./wayline bgp-ls list --json").orFail().out())
                .contains("127.0.0.77").doesNotContain(MARK);
        }
    }

    @Test
    void refusedSecretsAreNotQuoted() {
        var second = Curl.at(controller, 8182).as("admin", "admin");
        var bodies = List.of(peer("'network':'secrets','peer-as':1", MARK.repeat(7)), peer("'peer-as':1", MARK),
            peer("'network':'secrets'", MARK.repeat(7)), peer("'node':'no network'", MARK),
            peer("'network':'secrets'", MARK).replace("}]}", ""));
        for (var path : List.of(PCEP, BGP)) {
            for (var body : bodies) {
                assertThat(List.of(admin.send("PUT", DATA + path, body),
                    second.send("PUT", "/restconf/data/" + path, body))).allSatisfy(reply -> {
                        assertThat(reply.status()).isGreaterThanOrEqualTo(400);
                        assertThat(reply.body()).doesNotContain(MARK);
                    });
            }
        }
        assertThat(Curl.at(controller, 8181).as("admin", MARK).get(DATA + PCEP).status()).isEqualTo(401);
        var again = admin.send("POST", "/auth/v1/users", "{'name':'admin','domainid':'sdn','password':'" + MARK + "'}");
        assertThat(again.status()).isEqualTo(500);
        assertThat(again.body()).doesNotContain(MARK);
    }

    private static String peer(String leaves, String password) {
        return "{'peer':[{'address':'127.0.0.77'," + leaves + ",'password':'" + password + "'}]}";
    }
}
