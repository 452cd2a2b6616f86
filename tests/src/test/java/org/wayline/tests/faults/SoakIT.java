/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;
import org.wayline.tests.services.Kind;
import org.wayline.tests.services.TestNetwork;

/** Networks and intents come and go for a while, and leave nothing behind. */
@SystemTest
@Tag("faults")
class SoakIT {
    private static final Duration LENGTH =
        Duration.ofSeconds(Long.parseLong(System.getenv().getOrDefault("WAYLINE_TEST_SOAK_SECONDS", "20")));
    private static final int WARM_UP_CYCLES = 5;
    /** More than the allowances below, so that one object, thread or line of log for each cycle shows. */
    private static final int FEWEST_CYCLES = 30;
    private static final int SPARE_OBJECTS = 20;
    private static final int SPARE_THREADS = 20;
    private static final long SPARE_LOG_BYTES = 4096;
    private static final long SPARE_HEAP_BYTES = 16 << 20;
    /** While another test's lab is connected, these rise and fall by themselves. */
    private static final Pattern MEASUREMENTS = Pattern.compile("\\.(openflow|p4)\\.|LinkTelemetry|LinkGauge");
    private static final String TWO_WAYS = """
        from,to,igp-metric,capacity-kbps,delay-us
        A,B,10,1000000,1000
        B,Z,10,1000000,1000
        A,C,15,1000000,2000
        C,Z,15,1000000,2000
        """;

    @Test
    void heapThreadsAndLogStayFlat(Controller controller, TestReporter reporter) throws IOException {
        IntStream.range(0, WARM_UP_CYCLES).forEach(i -> cycle(controller));
        final var before = Footprint.of(controller);
        int cycles = 0;
        for (var end = Instant.now().plus(LENGTH); cycles < FEWEST_CYCLES || Instant.now().isBefore(end); cycles++) {
            cycle(controller);
        }
        final int ran = cycles;
        // A leak stays, whereas work that is under way at one moment does not.
        await().pollInSameThread().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            var after = Footprint.of(controller);
            reporter.publishEntry("from " + before + " to " + after + " in " + ran + " cycles");
            assertFlat(before, after);
        });
    }

    private static void assertFlat(Footprint before, Footprint after) {
        assertThat(after.heapBytes()).as("heap").isLessThan(before.heapBytes() + SPARE_HEAP_BYTES);
        assertThat(after.threads()).as("threads").isLessThan(before.threads() + SPARE_THREADS);
        assertThat(after.logBytes()).as("log").isLessThan(before.logBytes() + SPARE_LOG_BYTES);
        assertThat(Maps.filterKeys(after.objects(), type -> !MEASUREMENTS.matcher(type).find())).isNotEmpty()
            .allSatisfy((type, count) ->
                assertThat(count).as(type).isLessThan(before.objects().getOrDefault(type, 0L) + SPARE_OBJECTS));
    }

    /** Each network has a new name, so whatever is kept by name piles up. */
    private static void cycle(Controller controller) {
        try (var net = TestNetwork.of(controller, TWO_WAYS)) {
            for (var kind : Kind.values()) {
                assertThat(net.create(kind, "kept").text("outcome")).isEqualTo("found");
            }
            net.override("A-B", "enabled", false);
            assertThat(net.intent(Kind.LSP, "kept").hops()).containsExactly("A-C", "C-Z");
            net.override("A-B", "enabled", true);
            assertThat(net.create(Kind.LSP, "deleted").hops()).containsExactly("A-B", "B-Z");
            net.delete(Kind.LSP, "deleted").output();
        }
    }
}
