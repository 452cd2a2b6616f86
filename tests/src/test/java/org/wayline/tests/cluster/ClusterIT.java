/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.wayline.tests.services.Json;

@Tag("cluster")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 20, unit = TimeUnit.MINUTES)
class ClusterIT {
    private static final Cluster CLUSTER = new Cluster();
    private static final String IMPORT = "wayline-network:import-network";

    @BeforeAll
    @Timeout(value = 20, unit = TimeUnit.MINUTES)
    static void start() {
        CLUSTER.start();
    }

    @AfterAll
    static void stop() {
        CLUSTER.close();
    }

    @Test
    @Order(1)
    void everyMemberGivesTheWritersAnswersAndErrors() {
        var writer = CLUSTER.writer();
        var file = Json.of("name", "small", "content", "from,to,capacity-kbps\nZürich,Wien,100\n");
        CLUSTER.others(writer).getFirst().rpc(IMPORT, file).output();
        var request = Json.of("network", "small", "source", "Zürich", "destination", "Wien", "bandwidth-kbps", "60");
        writer.rpc("wayline-lsp:create-lsp", request.with("name", "one")).output();

        assertAllAnswer(200, "Zürich-Wien", "compute-lsp", request.with("bandwidth-kbps", "40"));
        assertAllAnswer(200, "bandwidth", "compute-lsp", request);
        assertAllAnswer(400, "Wein", "compute-lsp", request.with("destination", "Wein"));
        assertAllAnswer(409, "set replace", "create-lsp", request.with("name", "one", "bandwidth-kbps", "1"));
        assertThat(CLUSTER.machines()).map(Machine::writer).containsOnly(writer.member());
    }

    @Test
    @Order(2)
    void anotherTakesOverFromAWriterThatIsKilled() {
        var writer = CLUSTER.writer();
        var process = ProcessHandle.of(writer.pid().orElseThrow()).orElseThrow();
        survive("killed", writer, process::destroyForcibly, writer::start);
    }

    @Test
    @Order(3)
    void anotherTakesOverFromAWriterThatIsCutOff() {
        var writer = CLUSTER.writer();
        var before = writer.pid();
        survive("cut-off", writer, writer::cutOff, () -> {
            patiently("the member gives up").until(() -> !writer.pid().equals(before));
            writer.reconnect();
        });
    }

    @Test
    @Order(4)
    void aMemberThatIsNotTheWriterTakesAndGivesMegabytes() {
        var others = CLUSTER.others(CLUSTER.writer());
        var content = IntStream.range(0, 2500).mapToObj(row -> "%0100d,%0100d,%d,%s%n"
            .formatted(row / 50, 50 + row % 50, 1000 + row, "x".repeat(1000)))
            .collect(Collectors.joining("", "from,to,capacity-kbps,remark\n", ""));
        assertThat(content).hasSizeGreaterThan(3_000_000);
        others.getFirst().rpc(IMPORT, Json.of("name", "large", "content", content)).output();

        var export = Json.of("name", "large", "format", "json");
        var exported = others.getLast().rpc("wayline-network:export-network", export);
        assertThat(new Json(exported.output()).text("content").length()).isGreaterThan(2_000_000);
        assertThat(exported.equals(CLUSTER.writer().rpc("wayline-network:export-network", export))).isTrue();
        for (var machine : others) {
            assertThat(machine.read("wayline-network:networks/network=large", "nonconfig")
                .list("wayline-network:network").getFirst().list("link").size()).isEqualTo(5000);
        }
        assertThat(others.getFirst().rpc("wayline-network:delete-network", Json.of("name", "large")).status())
            .isEqualTo(204);
    }

    @Test
    @Order(5)
    void switchesAndARouterAreSteeredAcrossATakeover() {
        var writer = CLUSTER.writer();
        var other = CLUSTER.others(writer).getFirst();
        try (var switches = new Switches(CLUSTER.machines()); var router = new Router(CLUSTER.machines())) {
            switches.connectOneEach();
            soon("the slow link is measured")
                .untilAsserted(() -> assertThat(switches.assertShownBy(other)).isBetween(17_000L, 24_000L));
            switches.connectAll();
            switches.createLsp(other).output();
            router.createPolicy(other);
            soon("the LSP is up").untilAsserted(() -> switches.assertLspOver(other, switches.link("A", "C")));
            soon("the policy is up").untilAsserted(() -> router.assertPolicy(other, "16009"));

            ProcessHandle.of(writer.pid().orElseThrow()).orElseThrow().destroyForcibly();
            final long struckAt = System.nanoTime();
            switches.link("A", "C").down();
            soon("the next writer moves the LSP")
                .untilAsserted(() -> switches.assertLspOver(other, switches.link("A", "B"), switches.link("B", "C")));
            report("Writer %s killed as a link failed: Open vSwitch confirmed the LSP's new path after %.1f s",
                writer.member(), (System.nanoTime() - struckAt) / 1e9);
            router.slowDirectLink(other);
            soon("it moves the policy too").untilAsserted(() -> router.assertPolicy(other, "16002", "16009"));
        }
    }

    private static void survive(String fault, Machine writer, Runnable strike, Runnable mend) {
        var bookings = new Bookings(fault);
        try (bookings) {
            bookings.start(CLUSTER.machines());
            patiently("the network is full").until(() -> bookings.refused() >= 6);
            strike.run();
            long struckAt = System.nanoTime();
            patiently("both other members take changes").until(() -> CLUSTER.others(writer).stream().allMatch(
                other -> bookings.since(struckAt).stream().filter(each -> each.by().equals(other)).count() >= 3));
            report("Writer %s %s: a change was acknowledged again after %.1f s (load average %.1f on %d cores)",
                writer.member(), fault, (bookings.since(struckAt).getFirst().answeredAt() - struckAt) / 1e9,
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
                Runtime.getRuntime().availableProcessors());
            // Going on would delete the LSPs that were acknowledged around the fault, which matter most.
            bookings.stop();
            assertThat(bookings.since(struckAt)).noneMatch(each -> each.by().equals(writer));
            assertThat(CLUSTER.others(writer)).map(Machine::writer).doesNotContain(writer.member());
            mend.run();
        }
        // The return of a member that was cut off can make another restart too: see the limits in docs/cluster.md.
        var file = Json.of("name", "back-" + fault, "content", "from,to\na,b\n", "replace", true);
        patiently("all members take changes")
            .until(() -> CLUSTER.machines().stream().allMatch(machine -> machine.rpc(IMPORT, file).status() == 200));
        CLUSTER.machines().forEach(bookings::assertKeptBy);
        report("Writer %s %s and back: %s; the books balance on all three members", writer.member(), fault,
            bookings.summary());
    }

    private static void assertAllAnswer(int status, String text, String rpc, Json input) {
        var replies = CLUSTER.machines().stream().map(machine -> machine.rpc("wayline-lsp:" + rpc, input)).toList();
        assertThat(replies).containsOnly(replies.getFirst());
        assertThat(replies.getFirst().body()).contains(text);
        assertThat(replies.getFirst().status()).isEqualTo(status);
    }

    private static ConditionFactory patiently(String what) {
        return await(what).pollInterval(Duration.ofSeconds(1)).atMost(Duration.ofMinutes(10));
    }

    private static ConditionFactory soon(String what) {
        return patiently(what).atMost(Duration.ofMinutes(3));
    }

    /** Leaves a line for {@code ./wayline test cluster} to show. */
    @SuppressWarnings("checkstyle:RegexpSinglelineJava")
    private static void report(String format, Object... values) {
        System.out.println("[cluster] " + String.format(Locale.ROOT, format, values));
    }
}
