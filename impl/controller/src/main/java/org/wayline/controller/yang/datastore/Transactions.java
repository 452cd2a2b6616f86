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
import org.opendaylight.yangtools.binding.DataObject;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.wayline.controller.network.StoreException;

/** Reads and commits that wait for their outcome. They are called by a network's writer, never by MD-SAL's threads. */
public final class Transactions {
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
