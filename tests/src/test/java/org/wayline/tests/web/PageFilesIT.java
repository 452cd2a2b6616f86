/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.web.Http.header;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

/** How the page's files reach a browser. */
@SystemTest
class PageFilesIT {
    private static final String LIBRARY = "/wayline/lib/cytoscape.esm.min.mjs";
    private static final Map<String, String> TYPES = Map.of("html", "text/html", "js", "text/javascript",
        "mjs", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private final Http http;

    PageFilesIT(Controller controller) {
        http = new Http(controller);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/wayline/", LIBRARY})
    void needsRestconfsLogin(String path) throws Exception {
        var anonymous = new Http(http.controller(), "");
        var refusal = anonymous.get(path);

        assertThat(refusal.statusCode()).isEqualTo(401);
        assertThat(header(refusal, "WWW-Authenticate")).isNotEmpty()
            .isEqualTo(header(anonymous.get("/rests/data"), "WWW-Authenticate"));
        assertThat(new Http(http.controller(), "admin:wrong").get(path).statusCode()).isEqualTo(401);
    }

    @Test
    void servesThePageUnderItsPolicy() throws Exception {
        var page = http.get("/wayline/");

        assertThat(page.body()).contains("<title>");
        assertThat(header(page, "Content-Security-Policy")).contains("default-src 'self';", "frame-ancestors 'none'");
        assertThat(header(page, "X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @Test
    void addsTheSlash() throws Exception {
        var redirect = http.get("/wayline?network=a");

        assertThat(redirect.uri().resolve(header(redirect, "Location"))).hasToString(http.url("/wayline/?network=a"));
    }

    @Test
    void servesEachFileWithItsType() throws Exception {
        var sources = Controller.CHECKOUT.resolve("impl/ui/src/main/resources/web");
        try (var files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                var type = TYPES.get(file.toString().replaceFirst(".*\\.", ""));
                if (type != null) {
                    var reply = http.get("/wayline/" + sources.relativize(file));

                    assertThat(header(reply, "Content-Type")).as("%s", file).startsWith(type);
                    assertThat(reply.body()).isEqualTo(Files.readString(file));
                }
            }
        }
    }

    @Test
    void bundlesCytoscapeWithItsLicence() throws Exception {
        assertThat(header(http.get(LIBRARY), "Content-Type")).startsWith("text/javascript");
        assertThat(http.get("/wayline/lib/cytoscape-license.txt").body()).contains("The Cytoscape Consortium");
    }

    @Test
    void sendsAFileAgainOnlyIfItDiffers() throws Exception {
        var first = http.get(LIBRARY);
        var another = header(http.get("/wayline/lib/cytoscape-license.txt"), "ETag");

        assertThat(header(first, "Cache-Control")).isEqualTo("no-cache");
        assertThat(http.get(LIBRARY, "If-None-Match", header(first, "ETag")).statusCode()).isEqualTo(304);
        assertThat(http.get(LIBRARY, "If-None-Match", another).body()).isEqualTo(first.body());
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing.js", "lib", "lib/", "org/wayline/ui/WebPage.class"})
    void hasNothingElse(String path) throws Exception {
        assertThat(http.get("/wayline/" + path).statusCode()).isEqualTo(404);
    }

    @Test
    void startNamesThePage() {
        assertThat(http.controller().wayline("start").orFail().out()).contains(http.url("/wayline/"));
    }
}
