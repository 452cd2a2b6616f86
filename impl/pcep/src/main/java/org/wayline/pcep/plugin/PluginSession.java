/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import java.io.IOException;
import java.net.InetAddress;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Refusal;
import org.wayline.pcep.backend.Session;
import org.wayline.pcep.backend.Setup;

/**
 * One of the plugin's sessions. It tells the listener of each new state of the router's node, and turns orders into
 * RPCs. Apart from the methods of {@link Session}, it runs on the back end's one thread.
 */
final class PluginSession implements Session {
    private static final Logger LOG = LoggerFactory.getLogger(PluginSession.class);
    private static final int INVALID_OPERATION = 19;
    private static final int NOT_DELEGATED = 1;
    private static final int UNKNOWN_PLSP_ID = 3;
    private static final long SILENCE_SECONDS = 15;

    private final Plugin plugin;
    private final Arguments arguments;
    private final YangInstanceIdentifier path;
    private final InetAddress address;
    private final Backend.Listener listener;
    private final Executor thread;
    private final StoredLsps lsps = new StoredLsps();
    private final Set<CompletableFuture<Void>> pending = ConcurrentHashMap.newKeySet();
    private String syncState = "";
    private boolean synced;
    private volatile Capabilities capabilities;
    private volatile boolean ended;

    PluginSession(Plugin plugin, YangInstanceIdentifier path, InetAddress address, Backend.Listener listener,
            Executor thread) {
        this.plugin = plugin;
        this.path = path;
        this.address = address;
        this.listener = listener;
        this.thread = thread;
        arguments = new Arguments(plugin.model());
    }

    @Override
    public InetAddress address() {
        return address;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public boolean sendsColor() {
        return false;
    }

    @Override
    public boolean needsNais() {
        return true;
    }

    @Override
    public CompletableFuture<?> initiate(Order order) {
        return send("add-lsp", order.name(), () -> arguments.add(order));
    }

    @Override
    public CompletableFuture<?> update(int plspId, Order order) {
        // Asked to update an LSP that is not delegated, the plugin sends a PCInitiate instead.
        return withLsp(plspId, lsp -> lsp.report().delegated() ? sendUpdate(lsp, order) : refuse(NOT_DELEGATED));
    }

    @Override
    public CompletableFuture<?> adopt(int plspId, Order order) {
        // That PCInitiate has no END-POINTS, on which FRR aborts. FRR has only SR.
        return withLsp(plspId, lsp -> lsp.report().delegated() || lsp.report().setup() == Setup.RSVP_TE
            ? sendUpdate(lsp, order) : refuse(NOT_DELEGATED));
    }

    @Override
    public CompletableFuture<?> remove(int plspId, String name, Setup setup) {
        return withLsp(plspId, lsp -> send("remove-lsp", name, () -> Map.of("name", name)));
    }

    void open(Tree node) {
        capabilities = Reports.capabilities(node);
        listener.opened(this);
        CompletableFuture.delayedExecutor(SILENCE_SECONDS, TimeUnit.SECONDS, thread).execute(() -> {
            if (!ended && !synced && lsps.isEmpty()) {
                listener.complained(this, "it began its session without reporting; if it is FRR, it cannot read the "
                    + "Open message of ODL's PCEP plugin 0.23, and needs the built-in back end");
            }
        });
    }

    /** Takes the node's next state. */
    void follow(Tree node) {
        capabilities = Reports.capabilities(node);
        var client = node.at("path-computation-client");
        lsps.follow(client).forEach(report -> listener.reported(this, report));
        followSync(client.text("state-sync").orElse("synchronized"));
        lsps.settle();
    }

    void end(String reason) {
        ended = true;
        listener.closed(this, reason);
        pending.forEach(order -> order.completeExceptionally(new IOException(reason)));
    }

    private void followSync(String state) {
        if ("triggered-initial-sync".equals(state) && !state.equals(syncState)) {
            // Such a router reports nothing until it is asked to (RFC 8232, section 5).
            plugin.call("trigger-sync", path, Map.of()).exceptionally(failure -> {
                LOG.debug("No answer to the request that {} report its LSPs", address, failure);
                return null;
            });
        }
        syncState = state;
        if (!synced && "synchronized".equals(state)) {
            synced = true;
            listener.synced(this);
        }
    }

    private CompletableFuture<?> withLsp(int plspId, Function<Lsp, CompletableFuture<?>> order) {
        return lsps.find(plspId).map(order).orElseGet(() -> refuse(UNKNOWN_PLSP_ID));
    }

    private CompletableFuture<?> sendUpdate(Lsp lsp, Order order) {
        return send("update-lsp", lsp.report().name(), () -> arguments.update(lsp, order));
    }

    private CompletableFuture<?> send(String rpc, String name, Supplier<Map<String, ?>> fields) {
        var order = new CompletableFuture<Void>();
        pending.add(order);
        order.whenComplete((result, failure) -> pending.remove(order));
        if (ended) {
            order.completeExceptionally(new IOException("the session has ended"));
            return order;
        }
        try {
            plugin.call(rpc, path, fields.get()).whenCompleteAsync((result, failure) -> {
                if (failure == null) {
                    awaitReport(name, order);
                } else {
                    order.completeExceptionally(failure);
                }
            }, thread);
        } catch (IllegalArgumentException e) {
            order.completeExceptionally(e);
        }
        return order;
    }

    /** The plugin answers once the router's report is stored, which can be before the datastore tells of it. */
    private void awaitReport(String name, CompletableFuture<Void> order) {
        try {
            var list = plugin.model().pcep("reported-lsp");
            lsps.completeAt(name, plugin.read(LogicalDatastoreType.OPERATIONAL,
                path.node(plugin.model().pcep("path-computation-client")).node(list)
                    .node(NodeIdentifierWithPredicates.of(list, plugin.model().pcep("name"), name))), order);
        } catch (IOException e) {
            order.completeExceptionally(e);
        }
    }

    private static CompletableFuture<?> refuse(int value) {
        return CompletableFuture.failedFuture(new Refusal(INVALID_OPERATION, value));
    }
}
