/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

/** The commands that keep a network's intents in a file, and those that watch the effect. */
@SystemTest
class ApplyIT extends OnThreeWays {
    private static final String EVERY_KIND = """
        sr-policy:
          - {name: no, headend: A, endpoint: Z, max-delay-us: 12ms, color: 7, setup-priority: 3, exclude-any: 0x80,
             match: {destination-prefix: "2001:DB8:0::/48", protocol: tcp, source-port: 80, dscp: [46, 8]}}
          - {name: "a/b, c", headend: A, endpoint: Z, preferred: {segment: [{link: A-D}, Z]}}
        lsp:
          - {name: 007, source: A, destination: Z, bandwidth-kbps: 1.5G, disjoint-group: g}
          - {name: 1e3, source: A, destination: Z, bandwidth-kbps: 1G, disjoint-group: g, objective: igp}
        qos-policy:
          - {name: q, source: A, destination: Z, class: background, max-paths: 3, match: {protocol: 17}}
        service-chain:
          - {name: web, source: A, destination: Z, step: [firewall], symmetric: yes, bandwidth-kbps: 0}
        """;

    private final Controller controller;
    private Path file;

    ApplyIT(Controller controller) {
        this.controller = controller;
    }

    @BeforeEach
    void nameFile(@TempDir Path folder) {
        file = folder.resolve("my intents.yaml");
    }

    @Test
    void makesTheNetworkMatchAndThenChangesNothing() throws IOException {
        run("instance", "add", "fw", "--function", "firewall", "--node", "B").orFail();
        net.create(Kind.LSP, "old");
        assertThat(apply(EVERY_KIND).orFail().out()).contains("6 to create, 0 to change, 1 to delete")
            .containsPattern("service-chain +web +planned");
        assertThat(net.intent(Kind.LSP, "007").hops()).doesNotContainAnyElementsOf(net.intent(Kind.LSP, "1e3").hops());
        assertThat(apply(EVERY_KIND).orFail().out()).isEqualTo("Nothing to do: 6 unchanged.\n");
        assertThat(apply(run("intents").orFail().out()).orFail().out()).isEqualTo("Nothing to do: 6 unchanged.\n");
        assertThat(run("sr", "trace", "a/b, c").orFail().out()).containsPattern("link A-D +A-D +A +D +100%");

        var changed = apply(EVERY_KIND.replace("12ms, color: 7", "1ms").replace(": g", ": g, disjointness: node"));
        assertThat(changed.exit()).as(changed.err()).isEqualTo(3);
        assertThat(changed.out()).contains("max-delay-us: 12ms -> 1ms; color: 7 -> (none)", "3 to change")
            .containsPattern("sr-policy +no +no-path").containsPattern("lsp +1e3 +planned");
        assertThat(run("sr", "show", "no").out()).contains("MOVED");
    }

    @Test
    void aDryRunOrAMistakeChangesNothing() throws IOException {
        net.create(Kind.LSP, "old");
        var text = "sr-policy:\n- {name: ok, headend: A, endpoint: Z}\n- {name: s, headend: A, endpoint: Z, ";
        var dry = apply(text + "max-delay-us: 1ms}", "--dry-run");
        assertThat(dry.exit()).isEqualTo(3);
        assertThat(dry.out()).containsPattern("delete +lsp +old").containsPattern("no path:\n.*\nsr-policy +s .*4 ms");
        var wrong = apply(text + "waypoint: [b]}");
        assertThat(wrong.exit()).isEqualTo(1);
        assertThat(wrong.err()).contains("line 3: sr-policy 's': waypoint", "did you mean 'B'?");
        assertThat(net.intents(Kind.SR)).isEmpty();
        apply(text + "}", "--keep").orFail();
        assertThat(net.intents(Kind.SR)).hasSize(2);
        assertThat(net.intents(Kind.LSP)).hasSize(1);
    }

    @Test
    void takesMoreThanOneTransactionHoldsAndLeavesAPlanAlone() throws IOException {
        run("demand", "set", "big", "--from", "A", "--to", "Z", "--bandwidth", "9G").orFail();
        run("demand", "set", "mid", "--from", "A", "--to", "Z", "--bandwidth", "4G").orFail();
        run("optimize", "--max-iterations", "2000", "--apply").orFail();
        apply(IntStream.range(0, 250).mapToObj(i -> "\n- {name: l" + i + ", source: A, destination: Z, "
            + "bandwidth-kbps: 1M}").collect(Collectors.joining("", "lsp:", ""))).orFail();
        assertThat(net.intents(Kind.LSP)).hasSize(250);
        apply("{sr-policy: [], lsp: [], qos-policy: [], service-chain: []}").orFail();
        assertThat(net.intents(Kind.LSP)).isEmpty();
        assertThat(net.intents(Kind.SR)).hasSize(1);
    }

    @Test
    void eventsArriveAsTheyHappen() {
        var events = CompletableFuture.supplyAsync(() -> run("events", "--json", "--count", "1"));
        var made = new AtomicInteger();
        // A stream has no replay.
        eventually(() -> {
            net.create(Kind.LSP, "l" + made.incrementAndGet());
            assertThat(events).isDone();
        });
        assertThat(events.join().orFail().out()).hasLineCount(1)
            .contains("\"event\":\"intent-changed\"", "\"change\":\"created\"", net.name());
    }

    private Command.Result apply(String text, String... options) throws IOException {
        Files.writeString(file, text);
        return run(Stream.concat(Stream.of("apply", file.toString()), Stream.of(options)).toArray(String[]::new));
    }

    private Command.Result run(String... words) {
        return controller.wayline(Stream.concat(Stream.of(words), Stream.of("-n", net.name())).toArray(String[]::new));
    }
}
