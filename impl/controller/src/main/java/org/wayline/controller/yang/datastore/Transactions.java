/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.datastore;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.OptimisticLockFailedException;
import org.opendaylight.mdsal.dom.api.DOMDataTreeReadOperations;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteOperations;
import org.opendaylight.yangtools.binding.DataObject;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.concepts.Delegator;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.wayline.controller.network.StoreException;

/** Reads and commits that wait for their outcome. They are called by a network's writer, never by MD-SAL's threads. */
public final class Transactions {
    /** The most that one config transaction may hold, by a generous estimate. {@link ConfigEdit} says why. */
    public static final int MOST_BYTES = 200 * 1024;

    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final long POLL_MILLIS = 200;
    private static final int TRIES = 5;

    private final DataBroker broker;
    private final Tenure tenure;
    private final Consumer<WriteOperations> stamp;
    private final Runnable onRefusal;

    Transactions(DataBroker broker, Tenure tenure, Consumer<WriteOperations> stamp, Runnable onRefusal) {
        this.broker = broker;
        this.tenure = tenure;
        this.stamp = stamp;
        this.onRefusal = onRefusal;
    }

    <T extends DataObject> Optional<T> readConfig(DataObjectIdentifier<T> path) {
        return read(LogicalDatastoreType.CONFIGURATION, path);
    }

    public <T extends DataObject> Optional<T> read(LogicalDatastoreType store, DataObjectIdentifier<T> path) {
        requireTenure();
        try (var reading = broker.newReadOnlyTransaction()) {
            return waitFor(reading.read(store, path));
        }
    }

    /** Reads config data as it lies there. A binding would fill in the default of each leaf that is not set. */
    public Optional<NormalizedNode> readUntyped(YangInstanceIdentifier path) {
        try (var reading = broker.newReadOnlyTransaction()) {
            return waitFor(((DOMDataTreeReadOperations) ((Delegator<?>) reading).getDelegate())
                .read(LogicalDatastoreType.CONFIGURATION, path));
        }
    }

    /** Commits data without bindings, through the transaction that the binding's own wraps. */
    public void commitUntyped(Consumer<DOMDataTreeWriteOperations> writes) {
        commit(writing -> writes.accept((DOMDataTreeWriteOperations) ((Delegator<?>) writing).getDelegate()));
    }

    /** Commits the writes, again if another transaction came between. */
    public void commit(Consumer<WriteOperations> writes) {
        for (int attempt = 1; true; attempt++) {
            requireTenure();
            var writing = broker.newWriteOnlyTransaction();
            boolean filled = false;
            try {
                stamp.andThen(writes).accept(writing);
                filled = true;
                waitFor(writing.commit());
                return;
            } catch (StoreException e) {
                if (attempt == TRIES || !(e.getCause() instanceof OptimisticLockFailedException)) {
                    if (e.getCause() instanceof TimeoutException) {
                        // The commit may still arrive, after the books were read again. Only a new claim stops it.
                        tenure.end();
                    }
                    onRefusal.run();
                    requireTenure();
                    throw e;
                }
            } finally {
                if (!filled) {
                    writing.cancel();
                }
            }
        }
    }

    @SuppressWarnings("checkstyle:AvoidHidingCauseException")
    private <T> T waitFor(Future<T> future) {
        long start = System.nanoTime();
        while (true) {
            try {
                return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (ExecutionException e) {
                throw new StoreException("the datastore failed: " + e.getCause().getMessage(), e.getCause());
            } catch (TimeoutException e) {
                requireTenure();
                if (System.nanoTime() - start > TIMEOUT.toNanos()) {
                    throw new StoreException("the datastore did not answer in " + TIMEOUT.toSeconds() + " s", e);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new StoreException("the controller is stopping", e);
            }
        }
    }

    private void requireTenure() {
        if (tenure.hasEnded()) {
            throw new StoreException(
                "this controller has stopped writing, and the change may or may not be stored; repeat the request",
                null);
        }
    }
}
