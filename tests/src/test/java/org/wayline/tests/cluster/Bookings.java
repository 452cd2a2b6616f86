/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.wayline.tests.Reply;
import org.wayline.tests.services.Json;

/**
 * A client on each member that books LSPs on a network which is soon full. One that is refused deletes its oldest LSP,
 * and all compete for what that frees. They remember what was acknowledged.
 */
final class Bookings implements AutoCloseable {
    private static final long KBPS = 1000;
    /** Room for 42 LSPs from A to Z, on ways that share links. */
    private static final String TOPOLOGY = """
        from,to,igp-metric,capacity-kbps
        A,B,10,30000
        B,Z,10,18000
        B,C,5,9000
        A,C,20,12000
        C,Z,10,24000
        A,Z,90,3000
        """;
    private static final int MOST_REQUESTS = 20_000;
    private static final Duration BACK_OFF = Duration.ofMillis(250);

    private final Map<String, List<String>> held = new ConcurrentHashMap<>();
    private final Set<String> absent = ConcurrentHashMap.newKeySet();
    private final Queue<Acknowledgement> acknowledgements = new ConcurrentLinkedQueue<>();
    private final Queue<String> denials = new ConcurrentLinkedQueue<>();
    private final AtomicInteger refused = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<CompletableFuture<?>> clients = new ArrayList<>();
    private final String network;
    private volatile boolean stopped;

    /** A change that a member confirmed, with the times of asking and of the answer. */
    record Acknowledgement(Machine by, long askedAt, long answeredAt) {
    }

    Bookings(String network) {
        this.network = network;
    }

    void start(List<Machine> machines) {
        machines.getFirst().rpc("wayline-network:import-network", Json.of("name", network, "content", TOPOLOGY))
            .output();
        machines.forEach(machine -> clients.add(CompletableFuture.runAsync(() -> book(machine), threads)));
    }

    int refused() {
        return refused.get();
    }

    /** Returns the confirmed changes that were asked for after a time, in the order of their answers. */
    List<Acknowledgement> since(long nanos) {
        return acknowledgements.stream().filter(each -> each.askedAt() - nanos > 0).toList();
    }

    /** Lets the requests under way end, and makes no more. */
    void stop() {
        stopped = true;
    }

    @Override
    public void close() {
        stop();
        threads.close();
        clients.forEach(CompletableFuture::join);
    }

    /** Compares what a member shows with what was acknowledged, and each link's books with the LSPs on it. */
    void assertKeptBy(Machine machine) {
        assertThat(denials).as("answers that deny an acknowledged LSP, or a valid request").isEmpty();
        var state = read(machine, "nonconfig");
        var paths = paths(state);
        assertThat(held).isNotEmpty();
        assertThat(paths).containsAllEntriesOf(held);
        assertThat(paths.keySet()).doesNotContainAnyElementsOf(absent)
            .isEqualTo(paths(read(machine, "config")).keySet());
        assertThat(paths.values()).as("each stored LSP has its bandwidth").noneMatch(List::isEmpty);
        assertThat(state.list("link")).hasSize(12).allSatisfy(link -> assertThat(link.number("reserved-kbps"))
            .isEqualTo(KBPS * paths.values().stream().filter(hops -> hops.contains(link.text("id"))).count())
            .isLessThanOrEqualTo(link.number("capacity-kbps")));
    }

    String summary() {
        return acknowledgements.size() + " changes acknowledged, " + refused + " creates refused for bandwidth, "
            + failed + " requests failed, " + held.size() + " acknowledged LSPs in place";
    }

    private void book(Machine machine) {
        var own = new ArrayDeque<String>();
        for (int count = 0; count < MOST_REQUESTS && !stopped; count++) {
            var name = machine.number() + "-" + count;
            long askedAt = System.nanoTime();
            var reply = machine.rpc("wayline-lsp:create-lsp", Json.of("network", network, "name", name, "source", "A",
                "destination", "Z", "bandwidth-kbps", Long.toString(KBPS)));
            if (!succeeded(reply)) {
                continue;
            }
            var hops = new Json(reply.output()).hops();
            if (hops.isEmpty()) {
                refused.incrementAndGet();
                absent.add(name);
                Optional.ofNullable(own.poll()).ifPresent(oldest -> delete(machine, oldest));
            } else {
                held.put(name, hops);
                own.add(name);
                acknowledgements.add(new Acknowledgement(machine, askedAt, System.nanoTime()));
            }
        }
    }

    private void delete(Machine machine, String name) {
        held.remove(name);
        long askedAt = System.nanoTime();
        if (succeeded(machine.rpc("wayline-lsp:delete-lsp", Json.of("network", network, "name", name)))) {
            absent.add(name);
            acknowledgements.add(new Acknowledgement(machine, askedAt, System.nanoTime()));
        }
    }

    /** After a failure the outcome is unknown, and either is right. */
    private boolean succeeded(Reply reply) {
        if (reply.status() == 200 || reply.status() == 204) {
            return true;
        }
        if (reply.status() == 400 && reply.body().contains("invalid-value")) {
            denials.add(reply.body());
        }
        failed.incrementAndGet();
        LockSupport.parkNanos(BACK_OFF.toNanos());
        return false;
    }

    private Json read(Machine machine, String content) {
        return machine.read("wayline-network:networks/network=" + network, content).list("wayline-network:network")
            .getFirst();
    }

    private static Map<String, List<String>> paths(Json entry) {
        return entry.list("wayline-lsp:lsp").stream().collect(Collectors.toMap(lsp -> lsp.text("name"), Json::hops));
    }
}
