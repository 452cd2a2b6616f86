/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.Store;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.StoredNetwork;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.StoredNetworkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.Bulk;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.BulkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.PendingRemoval;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.PendingRemovalBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.PendingRemovalKey;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.StoredPlacement;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.StoredPlacementBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.StoredPlacementKey;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.StoredTopology;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.StoredTopologyBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.stored.placement.StoredRoute;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.stored.placement.StoredRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.ClassType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.KindType;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Demand;
import org.wayline.api.request.TrafficClass;
import org.wayline.controller.intent.StoredRoutes;
import org.wayline.controller.network.Topology;

/** The controller's own records, in the module {@code wayline-store}. */
public final class StoreModel {
    private StoreModel() {
    }

    public static DataObjectIdentifier<StoredNetwork> path(String network) {
        return DataObjectIdentifier.builder(Store.class)
            .child(StoredNetwork.class, new StoredNetworkKey(new EntryName(network))).build();
    }

    public static DataObjectIdentifier<StoredTopology> topologyPath(String network) {
        return path(network).toBuilder().child(StoredTopology.class).build();
    }

    public static DataObjectIdentifier<StoredPlacement> placementPath(String network, IntentId id) {
        return path(network).toBuilder().child(StoredPlacement.class, key(id)).build();
    }

    public static DataObjectIdentifier<Bulk> bulkPath(String network, int slot) {
        return path(network).toBuilder().child(Bulk.class, new BulkKey(Uint8.valueOf(slot))).build();
    }

    public static StoredTopology encode(Topology topology, int slot) {
        return new StoredTopologyBuilder().setSlot(Uint8.valueOf(slot)).setOrigin(topology.origin().orElse(null))
            .setDemandCount(Uint32.valueOf(topology.demandCount())).setWarning(Values.leafList(topology.warnings()))
            .build();
    }

    public static Optional<Topology> topology(StoredNetwork network) {
        return Optional.ofNullable(network.getStoredTopology()).map(stored -> new Topology(
            Chunks.network(bulk(network)), Optional.ofNullable(stored.getOrigin()), stored.getDemandCount().intValue(),
            requireNonNullElse(stored.getWarning(), List.of())));
    }

    public static List<Demand> demands(StoredNetwork network) {
        return network.getStoredTopology() == null ? List.of() : Chunks.demands(bulk(network));
    }

    public static StoredPlacement placement(IntentId id, StoredRoutes stored) {
        return new StoredPlacementBuilder().withKey(key(id)).setSeniority(Uint64.valueOf(stored.seniority()))
            .setStoredRoute(Values.indexed(stored.routes(), (index, route) -> new StoredRouteBuilder().setIndex(index)
                .setXmlClass(route.trafficClass().map(value -> Values.convert(value, ClassType.class)).orElse(null))
                .setWeight(Uint32.valueOf(route.weight())).setSegment(Routes.segments(route))
                .setInstance(route.instance().orElse(null)).build()))
            .build();
    }

    public static Map<IntentId, StoredRoutes> placements(StoredNetwork network) {
        return network.nonnullStoredPlacement().values().stream().collect(Collectors.toMap(
            entry -> id(entry.getKind(), entry.getName()),
            entry -> new StoredRoutes(entry.getSeniority().longValue(),
                Values.inOrder(entry.nonnullStoredRoute(), StoredRoute::getIndex)
                    .map(route -> new Route(Values.optionalEnum(route.getXmlClass(), TrafficClass.class),
                        route.getWeight().intValue(), Routes.segmentsOf(route),
                        Optional.ofNullable(route.getInstance()))).toList())));
    }

    public static DataObjectIdentifier<PendingRemoval> removalPath(String network, IntentId id) {
        return path(network).toBuilder().child(PendingRemoval.class, removalKey(id)).build();
    }

    public static PendingRemoval removal(Withdrawal withdrawal) {
        return new PendingRemovalBuilder().withKey(removalKey(withdrawal.id())).setSource(withdrawal.source()).build();
    }

    public static List<Withdrawal> removals(StoredNetwork network) {
        return network.nonnullPendingRemoval().values().stream()
            .map(entry -> new Withdrawal(id(entry.getKind(), entry.getName()), entry.getSource())).toList();
    }

    private static Bulk bulk(StoredNetwork network) {
        return network.nonnullBulk().get(new BulkKey(network.getStoredTopology().getSlot()));
    }

    private static IntentId id(KindType kind, EntryName name) {
        return new IntentId(Values.convert(kind, IntentKind.class), name.getValue());
    }

    private static PendingRemovalKey removalKey(IntentId id) {
        return new PendingRemovalKey(Values.convert(id.kind(), KindType.class), new EntryName(id.name()));
    }

    private static StoredPlacementKey key(IntentId id) {
        return new StoredPlacementKey(Values.convert(id.kind(), KindType.class), new EntryName(id.name()));
    }
}
