/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

/** Every route needs a login. */
@SystemTest
class LoginIT {
    private static final String ROUTES = """
        8181, /rests/data/wayline-network:controller
        8181, /rests/operations
        8181, /rests/modules/wayline-lsp?revision=2026-12-21
        8181, /rests/streams/json/NETCONF
        8181, /wayline/
        8181, /metrics
        8181, /openapi/explorer/index.html
        8181, /openapi/api/v3/mounts
        8181, /auth/v1/users
        8181, /.well-known/host-meta
        8181, /jolokia/version
        8182, /restconf/data/wayline-network:controller
        8182, /.well-known/host-meta
        """;

    private final Controller controller;

    LoginIT(Controller controller) {
        this.controller = controller;
    }

    @ParameterizedTest
    @CsvSource(textBlock = ROUTES)
    void needsALogin(int port, String path) {
        var plain = Curl.at(controller, port).with("-m", "30");
        // The second server takes no list of media types.
        var curl = path.startsWith("/restconf") ? plain.with("-H", "Accept: application/json") : plain;
        assertThat(curl.get(path).status()).isEqualTo(401);
        assertThat(curl.as("admin", "wrong").get(path).status()).isEqualTo(401);
        assertThat(curl.with("-H", "Authorization: Bearer wrong").get(path).status()).isEqualTo(401);
        if (!path.contains("streams")) {
            assertThat(curl.as("admin", "admin").with("-o", "/dev/null").get(path).status()).isEqualTo(200);
        }
    }

    @Test
    void nothingElseIsServed() {
        // The web server logs each context, and each servlet at its root.
        var registered = Pattern.compile("registered context path (/\\S+)"
            + "|Adding servlet .*urlPatterns=\\[(/[a-z]+).*contexts=\\[\\{[^}]*,/}").matcher(controller.log()).results()
            .map(found -> found.group(found.group(1) == null ? 2 : 1)).distinct();
        // AAA's /moon is taken away again during the boot.
        assertThat(registered).allMatch(path -> "/moon".equals(path) || ROUTES.contains("8181, " + path));
        assertThat(Stream.of("/", "/moon")).allSatisfy(
            path -> assertThat(Curl.at(controller, 8181).send("POST", path, "{}").status()).isIn(401, 404, 405));
    }
}
