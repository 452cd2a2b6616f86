/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.FutureCallback;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.MoreExecutors;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeChangeListener;
import org.opendaylight.mdsal.dom.api.DOMDataTreeIdentifier;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteTransaction;
import org.opendaylight.mdsal.dom.api.DOMRpcResult;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidate;
import org.wayline.pcep.backend.Refusal;

/** The plugin as MD-SAL offers it: its data, and its RPCs. */
record Plugin(Model model, DOMDataBroker broker, DOMRpcService rpcs) {
    private static final long DATASTORE_TIMEOUT_SECONDS = 30;

    Tree read(LogicalDatastoreType store, YangInstanceIdentifier path) throws IOException {
        try (var transaction = broker.newReadOnlyTransaction()) {
            return new Tree(await(transaction.read(store, path)).orElse(null));
        }
    }

    void write(Consumer<DOMDataTreeWriteTransaction> changes) throws IOException {
        var transaction = broker.newWriteOnlyTransaction();
        changes.accept(transaction);
        await(transaction.commit());
    }

    /** Tells of each change at a pattern, and first of what is there. */
    Registration watch(LogicalDatastoreType store, YangInstanceIdentifier pattern,
            Consumer<DataTreeCandidate> watcher) {
        return requireNonNull(broker.extension(DOMDataBroker.DataTreeChangeExtension.class))
            .registerTreeChangeListener(DOMDataTreeIdentifier.of(store, pattern), new DOMDataTreeChangeListener() {
                @Override
                public void onDataTreeChanged(List<DataTreeCandidate> changes) {
                    changes.forEach(watcher);
                }

                @Override
                public void onInitialData() {
                    // Nothing is there yet.
                }
            });
    }

    /** Calls an RPC about a node. The future fails with a {@link Refusal} if the answer carries a PCEP error. */
    CompletableFuture<Void> call(String rpc, YangInstanceIdentifier node, Map<String, ?> fields) {
        var outcome = new CompletableFuture<Void>();
        Futures.addCallback(rpcs.invokeRpc(model.pcep(rpc), model.input(rpc, node, fields)),
            new FutureCallback<DOMRpcResult>() {
                @Override
                public void onSuccess(DOMRpcResult result) {
                    failure(rpc, result).ifPresentOrElse(outcome::completeExceptionally, () -> outcome.complete(null));
                }

                @Override
                public void onFailure(Throwable cause) {
                    outcome.completeExceptionally(new IOException(failed(rpc, cause.getMessage()), cause));
                }
            }, MoreExecutors.directExecutor());
        return outcome;
    }

    private static Optional<Exception> failure(String rpc, DOMRpcResult result) {
        if (!result.errors().isEmpty()) {
            return Optional.of(new IOException(failed(rpc, result.errors().iterator().next().getMessage())));
        }
        var output = new Tree(result.value());
        var errors = output.at("error").children();
        if (!errors.isEmpty()) {
            var error = errors.getFirst().at("error-object");
            return Optional.of(new Refusal((int) error.number("type"), (int) error.number("value")));
        }
        return output.text("failure").map(Plugin::words).map(IOException::new);
    }

    private static String words(String failure) {
        return switch (failure) {
            case "unsent" -> "ODL's PCEP plugin has no session with the router";
            case "no-ack" -> "the router did not answer ODL's PCEP plugin in time";
            default -> "the router sent an error that ODL's PCEP plugin could not read";
        };
    }

    private static String failed(String rpc, String cause) {
        return "ODL's PCEP plugin failed in " + rpc + ": " + cause;
    }

    private static <T> T await(Future<T> future) throws IOException {
        try {
            return future.get(DATASTORE_TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw new IOException("the datastore failed: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Wayline is stopping", e);
        }
    }
}
