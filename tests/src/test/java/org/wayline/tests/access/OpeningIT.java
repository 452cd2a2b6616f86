/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;

/** Opens a controller of its own to 127.0.0.2, which counts as another address, with HTTPS. It boots only once. */
@Tag("system")
class OpeningIT {
    private static final String OTHER = "127.0.0.2";
    private static final String PASSWORD = "m4rked-l0gin";
    private static final List<String> ROUTES = List.of("/rests/data/wayline-network:controller", "/wayline/",
        "/metrics", "/auth/v1/users", "/openapi/explorer/index.html", "/.well-known/host-meta");

    private final Controller controller = Controller.fresh();

    @AfterEach
    void stop() {
        controller.stop();
    }

    @Test
    void opensWithHttpsOnceThePasswordIsChanged() throws Exception {
        var refused = controller.wayline("start", "--listen", OTHER);
        assertThat(refused.exit()).isEqualTo(1);
        assertThat(refused.err()).contains("admin/admin", "wayline user password admin");

        Files.writeString(controller.home().resolve("etc/listen-address"), OTHER);
        var karaf = Command.of("sh", "-c", ". bin/setenv; echo $WAYLINE_WEB_ADDRESSES $WAYLINE_DEVICE_ADDRESS")
            .in(controller.home()).run();
        assertThat(karaf.out()).isEqualTo("127.0.0.1 127.0.0.1\n");
        assertThat(karaf.err()).contains("wayline user password admin");

        // A stale mark gets past both scripts, as an edited file in etc/ would. That leaves the controller's own check.
        var mark = Files.createDirectories(controller.home().resolve("data")).resolve("wayline-password-changed");
        Files.createFile(mark);
        assertThat(controller.wayline("start", "--https").orFail().out()).contains("https://127.0.0.1:");
        assertThat(mark).doesNotExist();
        for (var path : ROUTES) {
            assertThat(https(OTHER).as("admin", "admin").get(path).errorMessage()).contains("admin/admin");
        }
        assertThat(https(OTHER).as("admin", "admin").get("/jolokia/version").status()).isEqualTo(401);

        controller.command("user", "password", "admin").with("WAYLINE_NEW_PASSWORD", PASSWORD).run().orFail();
        await().until(() -> Files.exists(mark));
        for (var path : ROUTES) {
            assertThat(https(OTHER).as("admin", PASSWORD).get(path).status()).as(path).isEqualTo(200);
            assertThat(https(OTHER).as("admin", "admin").get(path).status()).as(path).isEqualTo(401);
        }
        controller.wayline("status").orFail();
        assertThat(controller.wayline("start").orFail().out()).contains("already running");

        assertListensWhereItWasTold();
        assertCertificateIsChecked();
        assertThat(controller.log()).doesNotContain(PASSWORD);
    }

    private void assertListensWhereItWasTold() {
        var pid = "pid=" + controller.pid() + ",";
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> assertThat(Command.of("ss", "-Hltnp").run().out()
            .lines().filter(line -> line.contains(pid)).map(line -> line.split(" +")[3].replaceAll("\\[::ffff:|]", "")))
            .containsExactlyInAnyOrder(at("127.0.0.1", 8181), at(OTHER, 8181), at(OTHER, 6653), at(OTHER, 4189),
                at("127.0.0.1", 8182), at("127.0.0.1", 2550)));
    }

    private void assertCertificateIsChecked() {
        assertThat(Curl.at("http://" + at(OTHER, 8181)).get("/metrics").status()).as("plain HTTP").isZero();
        assertThat(Curl.at("https://" + at(OTHER, 8181)).get("/metrics").status()).as("not trusted").isZero();
        var client = controller.command("network", "list").with("WAYLINE_URL", "https://" + at(OTHER, 8181))
            .with("WAYLINE_PASSWORD", PASSWORD);
        assertThat(client.run().err()).contains("cannot trust", "WAYLINE_CA_FILE");
        client.with("WAYLINE_CA_FILE", certificate()).run().orFail();
    }

    private Curl https(String host) {
        return Curl.at("https://" + at(host, 8181)).with("--cacert", certificate());
    }

    private String certificate() {
        return controller.home().resolve("etc/tls/certificate.pem").toString();
    }

    private String at(String host, int port) {
        return host + ":" + controller.port(port);
    }
}
