/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.network.Node;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.Reconciler;

/** What one driver has said of its routers. Any thread may add to it; the network's writer reads it. */
final class RouterNews {
    private static final int MOST_REQUESTS = 10_000;

    private final Map<String, Integer> depths = new ConcurrentHashMap<>();
    /** The latest word on each LSP; empty for one that is gone. */
    private final Map<String, Optional<RouterLsp>> unread = new LinkedHashMap<>();
    private final Queue<Request<?>> requests = new ArrayDeque<>();
    /** The LSPs that are in the books on this driver's word. */
    private final Set<String> booked = new HashSet<>();
    private boolean closed;

    void sidDepth(String node, OptionalInt depth) {
        depths.compute(node,
            (key, old) -> depth.isPresent() ? Math.clamp(depth.orElseThrow(), 1, Node.MAX_SIDS) : null);
    }

    Map<String, Integer> depths() {
        return Map.copyOf(depths);
    }

    synchronized void tell(String name, Optional<RouterLsp> lsp) {
        if (!closed) {
            unread.put(name, lsp);
        }
    }

    /** Queues a question, whose answer is booked under the given names. */
    synchronized <T> CompletableFuture<Outcome<T>> ask(List<String> names, Function<Reconciler, Outcome<T>> question) {
        if (closed || requests.size() >= MOST_REQUESTS) {
            return CompletableFuture.failedFuture(new RejectedExecutionException(
                closed ? "the network is closing" : "too many path requests are waiting"));
        }
        var request = new Request<>(names, question, new CompletableFuture<>());
        requests.add(request);
        return request.answer();
    }

    /** Hands what is new to the reconciler. The requests come last, so that they see all that was said before them. */
    void read(Reconciler reconciler) {
        Map<String, Optional<RouterLsp>> lsps;
        int waiting;
        synchronized (this) {
            lsps = new LinkedHashMap<>(unread);
            unread.clear();
            waiting = requests.size();
        }
        var gone = lsps.keySet().stream().filter(name -> lsps.get(name).isEmpty() && booked.remove(name)).toList();
        var present = lsps.values().stream().flatMap(Optional::stream).toList();
        present.forEach(lsp -> booked.add(lsp.name()));
        reconciler.takeFromRouters(present, gone);
        for (; waiting > 0; waiting--) {
            answer(nextRequest(), reconciler);
        }
    }

    /** Takes no more. The next reading takes this driver's LSPs out of the books. */
    synchronized void close() {
        closed = true;
        unread.clear();
        booked.forEach(name -> unread.put(name, Optional.empty()));
        while (!requests.isEmpty()) {
            requests.remove().answer().completeExceptionally(new RejectedExecutionException("the network is closing"));
        }
    }

    private synchronized Request<?> nextRequest() {
        return requests.remove();
    }

    // A fault in one computation costs that request alone.
    @SuppressWarnings("checkstyle:IllegalCatch")
    private <T> void answer(Request<T> request, Reconciler reconciler) {
        try {
            var outcome = request.question().apply(reconciler);
            if (outcome instanceof Outcome.Found) {
                booked.addAll(request.names());
            }
            request.answer().complete(outcome);
        } catch (RuntimeException e) {
            request.answer().completeExceptionally(e);
        }
    }

    private record Request<T>(List<String> names, Function<Reconciler, Outcome<T>> question,
            CompletableFuture<Outcome<T>> answer) {
    }
}
