/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.ui;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.wayline.tests.ui.Browser.eventually;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class UiIT extends OnPage {
    @Test
    void thereIsNoPageWithoutTheLogin() {
        // Opening the page without a login would wait in the browser's dialog, which WebDriver cannot reach.
        var statuses = page.driver().executeScript("""
            const logins = [{}, {Authorization: 'Basic ' + btoa('admin:wrong')}];
            return Promise.all(['/wayline/', '/rests/data/wayline-network:networks'].flatMap(path =>
              logins.map(async headers =>
                (await fetch(location.origin + path, {headers, credentials: 'omit', cache: 'no-store'})).status)));
            """);
        assertThat(statuses).isEqualTo(List.of(401L, 401L, 401L, 401L));
        assertThat(page.complaints()).anyMatch(line -> line.contains("401"));
    }

    @Test
    void aPolicyIsComputedAndCreatedAndMovesWhenItsLinkFails() throws IOException {
        page.press("Import");
        page.field("Network file").sendKeys(EUROPE.toString());
        page.field("Demands file").sendKeys(DEMANDS.toString());
        confirmImport();
        page.awaitText("#banner", "12 nodes, 42 directed links and 36 demands");
        page.press("Dismiss");
        var override = entry("link-override=Marseille-Milan");
        controller.restconf().put(override, "{\"link-override\": [{\"id\": \"Marseille-Milan\", \"te-metric\": 77}]}")
            .output();

        map.click("Madrid");
        map.click("Vienna");
        page.select("Minimize", "Delay");
        page.type("Delay bound", "16 ms");
        page.press("Compute");
        page.awaitText("#answer", "This path", "The IGP's own", "Marseille → Milan 100%");
        assertThat(map.path()).containsExactlyInAnyOrder("Madrid>Marseille", "Marseille>Milan", "Milan>Vienna");
        assertThat(map.lines(".dashed")).contains("Madrid>Paris");
        page.screenshot("path");
        page.type("Name", "fast/1");
        page.press("Create");
        page.awaitText("#intent-detail", "fast/1", "planned", "Marseille → Milan");

        page.openTab("Links");
        page.type("Search links", "milan marseille");
        page.press("Marseille ↔ Milan");
        page.awaitText("#link-detail", "Capacity 40 Gbit/s imported", "TE metric 77 override");
        page.press("What if it fails?");
        page.awaitText("#impact", "122%", "fast/1 moved");
        assertThat(controller.restconf().get(override).body()).doesNotContain("enabled");
        page.screenshot("what-if");

        page.press("Take down");
        page.awaitText("#link-heading", "Bring back");
        page.openTab("Intents");
        page.awaitText("#intent-detail", "RECENT MOVES", "This path 15.1 ms");
        eventually(() -> assertThat(map.path()).contains("Madrid>Paris").doesNotContain("Marseille>Milan"));
        eventually(() -> assertThat(map.lines(".down")).containsExactly("Marseille>Milan"));
        page.screenshot("moved");

        page.openTab("Links");
        page.press("Bring back");
        eventually(() -> assertThat(map.lines(".down")).isEmpty());
        assertThat(controller.restconf().get(override).body()).contains("77").doesNotContain("enabled");
    }

    @Test
    void eachServiceExplainsItself() throws IOException {
        importEurope();
        need("SR policy", "London", "Frankfurt");
        page.type("Delay bound", "20" + Keys.ENTER);
        page.awaitText("#answer", "Delay bound: '20' is not a number with a unit");
        page.type("Delay bound", "20 ms" + Keys.ENTER);
        page.awaitText("#answer", "London → Paris 50%", "(Amsterdam-Frankfurt-2) 25%");
        page.type("Delay bound", "1ms" + Keys.ENTER);
        page.awaitText("#answer", "No path.", "the fastest takes 5.1 ms");
        page.press("Create, keep trying");
        page.awaitText("#intent-detail", "no path");

        need("QoS policy", "Madrid", "Warsaw");
        page.press("Compute");
        page.awaitText("#answer", "CONVERSATIONAL", "BACKGROUND", "Weight", "Madrid → Paris → Frankfurt");
        assertThat(map.lines("[color = 'conversational']")).isNotEmpty().isEqualTo(map.path());
        page.select("Class", "background");
        assertThat(map.lines("[color = 'background']")).isNotEmpty().isEqualTo(map.path());
        page.press("Dark theme");
        page.screenshot("qos-dark");
        page.press("Light theme");
        page.press("Create");

        page.press("← All intents");
        page.awaitText("#intent-list", "1 no-path · 1 planned");
        page.type("Search intents", "fastest");
        assertThat(page.text("#intent-list")).contains("London-Frankfurt").doesNotContain("Madrid-Warsaw");
    }

    @Test
    void aStandbyPathAndAChainsFunctionsAreDrawn() throws IOException {
        importEurope();
        need("LSP", "Madrid", "Paris");
        page.type("Bandwidth", "1G");
        page.driver().findElement(By.cssSelector("#need summary")).click();
        page.select("Standby path", "Shares no link");
        page.press("Compute");
        page.awaitText("#answer", "This path", "Standby");
        assertThat(map.lines("[color = 'route']")).containsExactly("Madrid>Paris");
        assertThat(map.lines("[color = 'standby']")).containsExactlyInAnyOrder("Madrid>Marseille", "Marseille>Paris");

        controller.restconf().put(entry("wayline-chain:instance=fw"),
            "{\"wayline-chain:instance\": [{\"id\": \"fw\", \"function\": \"firewall\", \"node\": \"London\"}]}")
            .output();
        need("Service chain", "Madrid", "Paris");
        page.type("Functions", "firewall" + Keys.ENTER);
        page.awaitText("#answer", "Madrid → Paris → London → Paris", "firewall at London, instance fw");
        assertThat(map.labels()).contains("London (firewall)");
        page.screenshot("chain");
        page.press("Create");
        page.awaitText("#intent-detail", "planned", "firewall at London");
    }

    @Test
    void aReadOnlyLoginSeesTheDevicesAndCannotCreate() throws IOException {
        importEurope();
        controller.shell("echo only-looking | ./wayline user add viewer").orFail();
        try (var viewer = new Browser()) {
            viewer.driver().get(address("viewer:only-looking@"));
            viewer.openTab("Devices");
            eventually(() -> assertThat(viewer.text("#devices")).containsAnyOf("No router or switch", "Last changed"));
            viewer.select("Network", network);
            viewer.openTab("Path");
            viewer.type("From", "Madrid");
            viewer.type("To", "Vienna" + Keys.ENTER);
            viewer.awaitText("#answer", "This path");
            viewer.press("Create");
            viewer.awaitText("#creation-error", "read-only");
        } finally {
            controller.wayline("user", "remove", "viewer").orFail();
        }
    }

    @Test
    void aRouterAndAP4SwitchShowWhyTheyHaveNoSession() throws IOException {
        var peer = "wayline-pcep:pcep/peer=127.0.0.78";
        var device = "wayline-p4:p4/switch=mute";
        var loopback = InetAddress.getLoopbackAddress();
        try (var mute = new ServerSocket(0, 1, loopback)) {
            controller.restconf().put(device, "{\"switch\": [{\"name\": \"mute\", \"network\": \"" + network
                + "\", \"address\": \"127.0.0.1:" + mute.getLocalPort() + "\"}]}").output();
            controller.restconf().put(peer, "{\"peer\": [{\"address\": \"127.0.0.78\", \"network\": \"none\"}]}")
                .output();
            await().ignoreException(ConnectException.class).untilAsserted(() -> {
                try (var stranger =
                        new Socket(loopback, controller.port(4189), InetAddress.getByName("127.0.0.79"), 0)) {
                    assertThat(stranger.isConnected()).isTrue();
                }
            });
            page.openTab("Devices");
            page.awaitText("#devices", "127.0.0.79 refused", "allow-list", "P4 SWITCHES", "mute");
            page.screenshot("devices");
        } finally {
            List.of(peer, device).forEach(controller.restconf()::delete);
        }
    }

    @Test
    void aPlanIsPreviewedAppliedAndUndone() throws IOException {
        importEurope();
        page.openTab("Optimize");
        page.type("Most policies", "5");
        page.type("Seconds to search", "4" + Keys.ENTER);
        page.awaitText("#plan", "Before 109%", "Lower bound");
        assertThat(map.lines(".step-4")).isEmpty();
        page.screenshot("optimize");
        page.press("Before");
        assertThat(map.lines(".step-4")).containsExactly("Frankfurt>Paris");
        page.press("Apply");
        page.awaitText("#plan-status", "Applied");
        eventually(() -> assertThat(map.lines(".step-4")).isEmpty());
        page.press("Undo");
        eventually(() -> assertThat(map.lines(".step-4")).containsExactly("Frankfurt>Paris"));
    }

    @Test
    void namesStayTextInAnyEncoding() {
        var markup = "<img src=x onerror=alert(1)>";
        final var table = "From,To,Delay (ms)\n" + markup + ",Zürich,1\n";
        drop(Map.of("broken.csv", "no links here".getBytes(UTF_8)));
        page.type("Name", network + Keys.ENTER);
        page.awaitText("#import-error", "That did not work");
        assertThat(page.complaints()).anyMatch(line -> line.contains("import-network") && line.contains("400"));
        drop(Map.of("names.csv", table.getBytes(UTF_16)));
        confirmImport();
        eventually(() -> assertThat(map.labels()).containsExactlyInAnyOrder(markup, "Zürich"));

        need("LSP", markup, "Zürich");
        page.type("Bandwidth", "10M" + Keys.ENTER);
        page.awaitText("#answer", markup + " → Zürich");
        page.press("Create");
        page.awaitText("#intent-detail", markup + "-Zürich", "10 Mbit/s");
        page.openTab("Links");
        page.press(markup);
        page.awaitText("#link-detail", "To " + markup, "Reserved 10 Mbit/s");
        assertThat(page.all("img[src=x]")).isEmpty();

        drop(Map.of("names.csv", (table + "Zürich,Genève,1\n").getBytes(Charset.forName("windows-1252"))));
        page.type("Name", network);
        page.field("Replace the network").click();
        page.field("Name").sendKeys(Keys.ENTER);
        page.awaitText("#banner", "3 nodes", "Windows-1252");
        eventually(() -> assertThat(map.labels()).containsExactlyInAnyOrder(markup, "Zürich", "Genève"));
    }

    @Test
    void aSessionShowsAndSoDoesALostController() throws IOException {
        var peer = "wayline-bgp-ls:bgp-ls/peer=127.0.0.1";
        try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            controller.restconf().put(peer, "{\"wayline-bgp-ls:peer\": [{\"address\": \"127.0.0.1\", \"port\": "
                + silent.getLocalPort() + ", \"network\": \"" + network + "\", \"peer-as\": 64512}]}").output();
            page.openTab("Devices");
            page.awaitText("#devices", "BGP-LS PEERS", "127.0.0.1 connecting", network);
        } finally {
            controller.restconf().delete(peer);
        }
        page.setOffline(true);
        try {
            page.awaitText("#banner", "The controller does not answer.", "What you see is from");
        } finally {
            page.setOffline(false);
        }
        page.awaitText("header", "Connected");
        assertThat(page.text("#banner")).doesNotContain("does not answer");
        assertThat(page.complaints()).anyMatch(line -> line.contains("ERR_INTERNET_DISCONNECTED"));
    }
}
