/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.datastore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.Store;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.StoredNetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.StoredNetworkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Demand;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.StoredRoutes;
import org.wayline.controller.network.NetworkStore;
import org.wayline.controller.network.Topology;
import org.wayline.controller.yang.model.IntentModel;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.controller.yang.model.StoreModel;

/** The store on the config datastore, which is the one that outlives a restart. */
public final class ConfigStore implements NetworkStore {
    private static final LogicalDatastoreType CONFIG = LogicalDatastoreType.CONFIGURATION;

    private final Transactions transactions;

    public ConfigStore(Transactions transactions) {
        this.transactions = transactions;
    }

    @Override
    public Set<String> names() {
        return Stream.concat(
            transactions.readConfig(DataObjectIdentifier.builder(Networks.class).build()).stream()
                .flatMap(all -> all.nonnullNetwork().keySet().stream()).map(NetworkKey::getName),
            transactions.readConfig(DataObjectIdentifier.builder(Store.class).build()).stream()
                .flatMap(all -> all.nonnullStoredNetwork().keySet().stream()).map(StoredNetworkKey::getName))
            .map(EntryName::getValue).collect(Collectors.toSet());
    }

    @Override
    public Optional<NetworkStore.Configuration> configuration(String network) {
        return transactions.readConfig(NetworkModel.path(network)).map(NetworkModel::new);
    }

    @Override
    public Topology topology(String network) {
        return transactions.readConfig(StoreModel.topologyPath(network)).map(StoreModel::topology)
            .orElse(Topology.NONE);
    }

    @Override
    public List<Demand> demands(String network) {
        return transactions.readConfig(StoreModel.topologyPath(network)).map(StoreModel::demands).orElse(List.of());
    }

    @Override
    public Map<IntentId, StoredRoutes> placements(String network) {
        return transactions.readConfig(StoreModel.path(network)).map(StoreModel::placements).orElse(Map.of());
    }

    @Override
    public List<Withdrawal> pendingRemovals(String network) {
        return transactions.readConfig(StoreModel.path(network)).map(StoreModel::removals).orElse(List.of());
    }

    @Override
    public Edit edit(String network) {
        return new PendingWrites(network);
    }

    private final class PendingWrites implements Edit {
        private final List<Consumer<WriteOperations>> writes = new ArrayList<>();
        private final String network;

        PendingWrites(String network) {
            this.network = network;
        }

        @Override
        public void putTopology(Topology topology, List<Demand> demands) {
            var stored = StoreModel.encode(topology, demands);
            var name = new EntryName(network);
            writes.add(writing -> {
                writing.merge(CONFIG, NetworkModel.path(network), new NetworkBuilder().setName(name).build());
                writing.merge(CONFIG, StoreModel.path(network), new StoredNetworkBuilder().setName(name).build());
                writing.put(CONFIG, StoreModel.topologyPath(network), stored);
            });
        }

        @Override
        public void putIntent(IntentId id, Intent intent) {
            writes.add(writing -> IntentModel.of(id.kind())
                .write(writing, network, id.name(), Optional.of(intent), Optional.empty()));
        }

        @Override
        public void removeIntent(IntentId id) {
            remove(IntentModel.of(id.kind()).path(network, new EntryName(id.name())));
        }

        @Override
        public void putPlacement(IntentId id, StoredRoutes routes) {
            writes.add(writing -> writing.put(CONFIG, StoreModel.placementPath(network, id),
                StoreModel.placement(id, routes)));
        }

        @Override
        public void removePlacement(IntentId id) {
            remove(StoreModel.placementPath(network, id));
        }

        @Override
        public void putPendingRemoval(Withdrawal withdrawal) {
            writes.add(writing -> writing.put(CONFIG, StoreModel.removalPath(network, withdrawal.id()),
                StoreModel.removal(withdrawal)));
        }

        @Override
        public void removePendingRemoval(IntentId id) {
            remove(StoreModel.removalPath(network, id));
        }

        @Override
        public void removeRecords() {
            remove(StoreModel.path(network));
        }

        @Override
        public void removeConfiguration() {
            remove(NetworkModel.path(network));
        }

        @Override
        public void commit() {
            if (!writes.isEmpty()) {
                transactions.commit(writing -> writes.forEach(write -> write.accept(writing)));
            }
        }

        private void remove(DataObjectIdentifier<?> path) {
            writes.add(writing -> writing.delete(CONFIG, path));
        }
    }
}
