/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.wayline.tests.Controller;
import org.wayline.tests.ControllerExtension;

/** Gives each test the page, logged in, and a network's name of its own. The console must stay clean. */
@Tag("ui")
@ExtendWith(ControllerExtension.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnPage {
    static final Path EUROPE = Controller.CHECKOUT.resolve("examples/europe.csv");
    static final Path DEMANDS = Controller.CHECKOUT.resolve("examples/europe-demands.csv");

    Controller controller;
    Browser page;
    NetworkMap map;
    String network;

    @BeforeAll
    void startBrowser(Controller shared) {
        controller = shared;
        page = new Browser();
        map = new NetworkMap(page);
    }

    @AfterAll
    void stopBrowser() {
        page.close();
    }

    @BeforeEach
    void logIn() {
        network = "europe " + UUID.randomUUID().toString().substring(0, 4);
        page.driver().get(address("admin:admin@"));
        page.awaitText("header", "Connected");
    }

    @AfterEach
    void leave() {
        page.driver().get("about:blank");
        controller.restconf().rpc("wayline-network:delete-network",
            "{\"name\": \"" + network + "\", \"force\": true}");
        // RESTCONF answers a read of an empty container with 409, and Chromium logs every such status.
        assertThat(page.complaints()).filteredOn(line -> !line.matches(".*/rests/data/\\S+\\?content=.* 409 .*"))
            .isEmpty();
    }

    String address(String login) {
        return "http://" + login + "127.0.0.1:" + controller.port(8181) + "/wayline/";
    }

    /** Returns the RESTCONF path of a list entry in the test's network. */
    String entry(String listAndKey) {
        return "wayline-network:networks/network=" + network.replace(" ", "%20") + "/" + listAndKey;
    }

    /** Drops files on the page, by name and content. WebDriver cannot drag from outside the window. */
    void drop(Map<String, byte[]> files) {
        page.driver().executeScript("""
            const dataTransfer = new DataTransfer();
            for (const [name, content] of arguments[0]) {
              dataTransfer.items.add(new File([Uint8Array.from(atob(content), byte => byte.charCodeAt(0))], name));
            }
            document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
            """, files.entrySet().stream().sorted(Map.Entry.comparingByKey())
            .map(file -> List.of(file.getKey(), Base64.getEncoder().encodeToString(file.getValue()))).toList());
        Browser.eventually(() -> assertThat(page.field("Network file").getDomProperty("value"))
            .containsAnyOf(files.keySet().toArray(String[]::new)));
    }

    /** Drops the example network with its demands, which come first, and imports them. */
    void importEurope() throws IOException {
        drop(Map.of("a.csv", Files.readAllBytes(DEMANDS), "b.csv", Files.readAllBytes(EUROPE)));
        confirmImport();
        page.press("Dismiss");
        Browser.eventually(() -> assertThat(map.lines(".step-4")).containsExactly("Frankfurt>Paris"));
    }

    void confirmImport() {
        page.type("Name", network + Keys.ENTER);
        page.awaitText("#banner", "Imported " + network);
    }

    void need(String service, String from, String to) {
        page.openTab("Path");
        page.select("Service", service);
        page.type("From", from);
        page.type("To", to);
    }
}
