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
    private static final int TRIES = 5;

    private final DataBroker broker;

    public Transactions(DataBroker broker) {
        this.broker = broker;
    }

    <T extends DataObject> Optional<T> readConfig(DataObjectIdentifier<T> path) {
        try (var reading = broker.newReadOnlyTransaction()) {
            return waitFor(reading.read(LogicalDatastoreType.CONFIGURATION, path));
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
            var writing = broker.newWriteOnlyTransaction();
            boolean filled = false;
            try {
                writes.accept(writing);
                filled = true;
                waitFor(writing.commit());
                return;
            } catch (StoreException e) {
                if (attempt == TRIES || !(e.getCause() instanceof OptimisticLockFailedException)) {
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
    private static <T> T waitFor(Future<T> future) {
        try {
            return future.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new StoreException("the datastore failed: " + e.getCause().getMessage(), e.getCause());
        } catch (TimeoutException e) {
            throw new StoreException("the datastore did not answer in " + TIMEOUT.toSeconds() + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoreException("the controller is stopping", e);
        }
    }
}
