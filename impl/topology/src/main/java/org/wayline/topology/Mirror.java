/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.topology;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeModification;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObject;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.binding.DataObjectReference;
import org.opendaylight.yangtools.concepts.Registration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the topologies like the networks, on a thread of its own, so that no network's writer waits for it. An event
 * only says which network to compare again, so a burst costs one comparison and a failed write is simply repeated.
 */
final class Mirror implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Mirror.class);
    private static final LogicalDatastoreType OPERATIONAL = LogicalDatastoreType.OPERATIONAL;
    private static final long RETRY_SECONDS = 5;

    private final Set<String> waiting = ConcurrentHashMap.newKeySet();
    private final DataBroker broker;
    private final ScheduledExecutorService worker;
    private final Registration listening;
    private volatile boolean closed;

    Mirror(DataBroker broker, ScheduledExecutorService worker) {
        this.broker = broker;
        this.worker = worker;
        // A network may have gone while no member of the cluster was following.
        worker.execute(() -> attempt(
            () -> read(Topology.ALL).ifPresent(shown -> Topology.names(shown).forEach(this::compareSoon))));
        listening = broker.registerTreeChangeListener(OPERATIONAL,
            DataObjectReference.builder(Networks.class).child(Network.class).build(), this::changed);
    }

    @Override
    public void close() {
        closed = true;
        listening.close();
    }

    private void changed(List<DataTreeModification<Network>> changes) {
        changes.stream().map(DataTreeModification::getRootNode).filter(Shape::isChangedBy).forEach(
            change -> compareSoon(requireNonNullElse(change.dataAfter(), change.dataBefore()).getName().getValue()));
    }

    private void compareSoon(String name) {
        if (!closed && waiting.add(name)) {
            worker.execute(() -> attempt(() -> compare(name)));
        }
    }

    private void compare(String name) throws ExecutionException, InterruptedException {
        waiting.remove(name);
        var topology = new Topology(name);
        var shape = read(DataObjectIdentifier.builder(Networks.class)
            .child(Network.class, new NetworkKey(new EntryName(name))).build()).map(Shape::of);
        var shown = read(topology.path());
        var writing = broker.newWriteOnlyTransaction();
        if (shape.isPresent()) {
            topology.write(writing, shown, shape.orElseThrow());
        } else if (shown.isPresent()) {
            writing.delete(OPERATIONAL, topology.path());
        }
        writing.commit().get();
    }

    private <T extends DataObject> Optional<T> read(DataObjectIdentifier<T> path)
            throws ExecutionException, InterruptedException {
        try (var reading = broker.newReadOnlyTransaction()) {
            return reading.read(OPERATIONAL, path).get();
        }
    }

    // The scheduler would swallow an unchecked failure.
    @SuppressWarnings("checkstyle:IllegalCatch")
    private void attempt(Step step) {
        if (closed) {
            return;
        }
        try {
            step.run();
        } catch (ExecutionException e) {
            LOG.warn("The datastore failed an RFC 8345 topology; trying again", e);
            worker.schedule(() -> attempt(step), RETRY_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            LOG.error("An RFC 8345 topology is out of date until its network changes again", e);
        }
    }

    private interface Step {
        void run() throws ExecutionException, InterruptedException;
    }
}
