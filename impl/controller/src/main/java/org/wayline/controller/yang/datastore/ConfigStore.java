/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.datastore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.Store;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.StoredNetworkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Demand;
import org.wayline.controller.intent.StoredRoutes;
import org.wayline.controller.network.NetworkStore;
import org.wayline.controller.network.Topology;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.controller.yang.model.StoreModel;

/** The store on the config datastore, which is the one that outlives a restart. */
public final class ConfigStore implements NetworkStore {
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
        return transactions.readConfig(StoreModel.path(network)).flatMap(StoreModel::topology).orElse(Topology.NONE);
    }

    @Override
    public List<Demand> demands(String network) {
        return transactions.readConfig(StoreModel.path(network)).map(StoreModel::demands).orElse(List.of());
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
    public boolean isHalfRestored(String network) {
        return transactions.readConfig(StoreModel.path(network)).map(stored -> stored.getRestoring()).isPresent();
    }

    @Override
    public Edit edit(String network) {
        return new ConfigEdit(transactions, network);
    }
}
