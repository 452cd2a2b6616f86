/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.common.collect.Maps;
import com.google.common.util.concurrent.Futures;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.wayline.tests.NetworkView;
import org.wayline.tests.services.Json;

/**
 * Clients that create and delete LSPs on one network, and one that reroutes them, until the controller is gone. The
 * last disables two links in turn, so most LSPs lie where computing them again would not put them.
 */
final class Churn {
    private static final String PREFIX = "churn-";
    private static final String OVERRIDE = "link-override";
    private static final int CLIENTS = 2;
    private static final int MOST_PER_CLIENT = 10;

    private final Ledger ledger = new Ledger();
    private final AtomicInteger serial = new AtomicInteger();
    private final AtomicInteger deletions = new AtomicInteger();
    private final AtomicInteger reroutes = new AtomicInteger();
    private final List<Future<?>> clients = new ArrayList<>();
    private final NetworkView network;
    private final String source;
    private final String destination;
    private final List<String> failing;

    Churn(NetworkView network, String source, String destination, List<String> failing) {
        this.network = network;
        this.source = source;
        this.destination = destination;
        this.failing = List.copyOf(failing);
    }

    void start(ExecutorService threads) {
        deletions.set(0);
        reroutes.set(0);
        clients.clear();
        var inherited = ledger.names();
        for (int i = 0; i < CLIENTS; i++) {
            var own = new ArrayList<>(inherited.subList(inherited.size() * i / CLIENTS,
                inherited.size() * (i + 1) / CLIENTS));
            var random = new SplittableRandom(i);
            clients.add(threads.submit(() -> untilKilled(() -> createOrDelete(own, random))));
        }
        clients.add(threads.submit(() -> untilKilled(this::reroute)));
    }

    /** Waits until every sort of change has been acknowledged several times. */
    void awaitFullFlow() {
        await().atMost(Duration.ofMinutes(2))
            .until(() -> deletions.get() >= 10 && reroutes.get() >= 2 || clients.stream().anyMatch(Future::isDone));
        clients.stream().filter(Future::isDone).forEach(Futures::getUnchecked);
        assertThat(clients).as("clients that lost the controller before the kill").noneMatch(Future::isDone);
    }

    /** Waits until each client has been cut off, and fails if one got a wrong answer before. */
    void awaitCutOff() {
        clients.forEach(Futures::getUnchecked);
    }

    /** Checks the restarted controller against the answers that it gave before. */
    void check() {
        // Switches take a while to confirm what they hold, and what they no longer do.
        NetworkView.eventually(() -> assertThat(own(network.state())).extracting(lsp -> lsp.text("state"))
            .isNotEmpty().allMatch(state -> "up".equals(state) || "planned".equals(state)));
        var config = network.read("config");
        var state = network.state();
        ledger.check(own(config), own(state), config.list(OVERRIDE).stream().map(entry -> entry.text("id"))
            .filter(failing::contains).reduce((one, other) -> one + " and " + other));
        checkBooks(config, state);
    }

    /** Returns the address that each existing LSP steers. */
    List<String> steered() {
        return ledger.names().stream().map(Churn::address).toList();
    }

    void clear() {
        ledger.names().forEach(name -> network.delete(NetworkView.LSP, name));
        ledger.disabled().ifPresent(link -> network.remove(OVERRIDE, link));
    }

    private void createOrDelete(List<String> own, SplittableRandom random) {
        if (own.size() >= MOST_PER_CLIENT) {
            var name = own.remove(random.nextInt(own.size()));
            ledger.delete(name, () -> network.delete(NetworkView.LSP, name));
            deletions.incrementAndGet();
            return;
        }
        var name = PREFIX + serial.incrementAndGet();
        Object[] request = {"source", source, "destination", destination,
            "bandwidth-kbps", Long.toString(random.nextLong(1000, 9000)),
            "match", Map.of("destination-prefix", address(name) + "/32")};
        ledger.create(name, Json.of(request), () -> {
            var answer = network.create(NetworkView.LSP, name, request);
            assertThat(answer.text("outcome")).as("%s", answer).isEqualTo("found");
            return answer.hops();
        });
        own.add(name);
    }

    private void reroute() {
        var link = ledger.disabled().orElse(failing.get(reroutes.get() % failing.size()));
        ledger.override(Optional.of(link), () -> network.put(OVERRIDE, "id", link, Json.of("enabled", false)));
        awaitLink(link, false);
        ledger.override(Optional.empty(), () -> network.remove(OVERRIDE, link));
        awaitLink(link, true);
        reroutes.incrementAndGet();
    }

    private void awaitLink(String id, boolean enabled) {
        await().pollInSameThread().dontCatchUncaughtExceptions().pollInterval(Duration.ofMillis(50))
            .atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
                var state = network.state();
                assertThat(state.list("link")).filteredOn(link -> link.text("id").equals(id))
                    .extracting(link -> link.text("enabled")).containsExactly(Boolean.toString(enabled));
                var placed = own(state).stream().filter(lsp -> !"deleting".equals(lsp.text("state"))).toList();
                assertThat(placed).noneMatch(lsp -> !enabled && lsp.hops().contains(id));
                ledger.saw(placed);
            });
    }

    /** Each path must lead from its source to its destination, and each link must hold the sum of what crosses it. */
    private static void checkBooks(Json config, Json state) {
        var links = Maps.uniqueIndex(state.list("link"), link -> link.text("id"));
        var requests = Maps.uniqueIndex(config.list(NetworkView.LSP), lsp -> lsp.text("name"));
        var sums = new HashMap<String, Long>();
        for (var lsp : state.list(NetworkView.LSP)) {
            var request = requests.get(lsp.text("name"));
            var at = request.text("source");
            for (var hop : lsp.hops()) {
                assertThat(links.get(hop).text("source")).as("%s", lsp).isEqualTo(at);
                at = links.get(hop).text("destination");
                sums.merge(hop, request.number("bandwidth-kbps"), Long::sum);
            }
            assertThat(at).as("the end of %s", lsp).isEqualTo(request.text("destination"));
        }
        links.forEach((id, link) -> assertThat(link.number("reserved-kbps")).as("%s", link)
            .isEqualTo(sums.getOrDefault(id, 0L)).isLessThanOrEqualTo(link.number("capacity-kbps")));
    }

    private static List<Json> own(Json content) {
        return content.list(NetworkView.LSP).stream().filter(lsp -> lsp.text("name").startsWith(PREFIX)).toList();
    }

    private static String address(String name) {
        int number = Integer.parseInt(name.substring(PREFIX.length()));
        return "10.9." + number / 256 % 256 + "." + number % 256;
    }

    private static void untilKilled(Runnable step) {
        assertThatThrownBy(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                step.run();
            }
        }).isInstanceOf(UncheckedIOException.class);
    }
}
