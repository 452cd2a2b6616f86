/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.datastore;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.StoredNetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.BulkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.bulk.Chunk;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Demand;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.StoredRoutes;
import org.wayline.controller.network.NetworkStore;
import org.wayline.controller.network.Topology;
import org.wayline.controller.yang.model.Chunks;
import org.wayline.controller.yang.model.IntentModel;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.controller.yang.model.StoreModel;

/**
 * A change to one network in the config datastore.
 *
 * <p>No transaction may reach 256 KiB: in Titanium SR1 the second one that does stops the datastore's journal until a
 * restart (CONTROLLER-2181). So the bulk of a topology is staged first, and hundreds of placements are spread over
 * several transactions. The first of those holds the change itself with the placements that it needs; whatever a crash
 * cuts off after it, the reconciler repairs at the next start.
 */
final class ConfigEdit implements NetworkStore.Edit {
    private static final LogicalDatastoreType CONFIG = LogicalDatastoreType.CONFIGURATION;
    // Generous estimates of what the datastore serialises, apart from texts.
    private static final int ENTRY_BYTES = 400;
    private static final int SEGMENT_BYTES = 60;

    private final List<Write> staged = new ArrayList<>();
    private final List<Write> writes = new ArrayList<>();
    private final Transactions transactions;
    private final String network;

    ConfigEdit(Transactions transactions, String network) {
        this.transactions = transactions;
        this.network = network;
    }

    @Override
    public void putTopology(Topology topology, List<Demand> demands) {
        int old = transactions.readConfig(StoreModel.topologyPath(network)).map(stored -> stored.getSlot().intValue())
            .orElse(1);
        int slot = 1 - old;
        var name = new EntryName(network);
        var bulk = StoreModel.bulkPath(network, slot);
        staged.add(new Write(ENTRY_BYTES, writing -> {
            writing.merge(CONFIG, StoreModel.path(network), new StoredNetworkBuilder().setName(name).build());
            writing.put(CONFIG, bulk, new BulkBuilder().setSlot(Uint8.valueOf(slot)).build());
        }));
        for (var chunk : Chunks.of(topology.network(), demands)) {
            staged.add(new Write(ENTRY_BYTES + chunk.getBytes().length,
                writing -> writing.put(CONFIG, bulk.toBuilder().child(Chunk.class, chunk.key()).build(), chunk)));
        }
        writes.addFirst(new Write(ENTRY_BYTES + bytes(String.join("", topology.warnings())), writing -> {
            writing.merge(CONFIG, NetworkModel.path(network), new NetworkBuilder().setName(name).build());
            writing.put(CONFIG, StoreModel.topologyPath(network), StoreModel.encode(topology, slot));
            writing.delete(CONFIG, StoreModel.bulkPath(network, old));
        }));
    }

    @Override
    public void putIntent(IntentId id, Intent intent) {
        writes.add(new Write(ENTRY_BYTES + bytes(id.name()) + bytes(intent.toString()), writing -> IntentModel
            .of(id.kind()).write(writing, network, id.name(), Optional.of(intent), Optional.empty())));
    }

    @Override
    public void removeIntent(IntentId id) {
        remove(IntentModel.of(id.kind()).path(network, new EntryName(id.name())), id.name());
    }

    @Override
    public void putPlacement(IntentId id, StoredRoutes routes) {
        int segments = routes.routes().stream().flatMap(route -> route.segments().stream())
            .mapToInt(segment -> SEGMENT_BYTES + bytes(segment.toString())).sum();
        int legs = routes.routes().stream().flatMap(route -> route.instance().stream())
            .mapToInt(instance -> ENTRY_BYTES + bytes(instance)).sum();
        writes.add(new Write(ENTRY_BYTES + bytes(id.name()) + segments + legs,
            writing -> writing.put(CONFIG, StoreModel.placementPath(network, id), StoreModel.placement(id, routes))));
    }

    @Override
    public void removePlacement(IntentId id) {
        remove(StoreModel.placementPath(network, id), id.name());
    }

    @Override
    public void putPendingRemoval(Withdrawal withdrawal) {
        writes.add(new Write(ENTRY_BYTES + bytes(withdrawal.toString()), writing -> writing.put(CONFIG,
            StoreModel.removalPath(network, withdrawal.id()), StoreModel.removal(withdrawal))));
    }

    @Override
    public void removePendingRemoval(IntentId id) {
        remove(StoreModel.removalPath(network, id), id.name());
    }

    @Override
    public void removeRecords() {
        remove(StoreModel.path(network), network);
    }

    @Override
    public void removeConfiguration() {
        remove(NetworkModel.path(network), network);
    }

    @Override
    public void commit() {
        commitInOrder(staged);
        commitInOrder(writes);
    }

    private void commitInOrder(List<Write> all) {
        for (int from = 0, to = 0; from < all.size(); from = to) {
            int size = all.get(to++).bytes();
            while (to < all.size() && size + all.get(to).bytes() <= Transactions.MOST_BYTES) {
                size += all.get(to++).bytes();
            }
            var batch = all.subList(from, to);
            transactions.commit(writing -> batch.forEach(write -> write.action().accept(writing)));
        }
    }

    private void remove(DataObjectIdentifier<?> path, String key) {
        writes.add(new Write(ENTRY_BYTES + bytes(key), writing -> writing.delete(CONFIG, path)));
    }

    private static int bytes(String text) {
        return text.getBytes(UTF_8).length;
    }

    private record Write(int bytes, Consumer<WriteOperations> action) {
    }
}
