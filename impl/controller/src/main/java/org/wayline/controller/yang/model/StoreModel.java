/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.Store;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.StoredNetwork;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.StoredNetworkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.Imported;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.ImportedBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.StoredPlacement;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.StoredPlacementBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.StoredPlacementKey;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.imported.DemandChunk;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.imported.DemandChunkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.stored.placement.StoredRoute;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.stored.placement.StoredRouteBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.ClassType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.KindType;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Demand;
import org.wayline.api.request.TrafficClass;
import org.wayline.controller.intent.StoredRoutes;
import org.wayline.controller.network.Topology;
import org.wayline.formats.Format;
import org.wayline.formats.NetworkFiles;
import org.wayline.formats.WaylineJson;

/** The controller's own records, in the module {@code wayline-store}. */
public final class StoreModel {
    private static final int DEMANDS_PER_CHUNK = 10_000;

    private StoreModel() {
    }

    public static DataObjectIdentifier<StoredNetwork> path(String network) {
        return DataObjectIdentifier.builder(Store.class)
            .child(StoredNetwork.class, new StoredNetworkKey(new EntryName(network))).build();
    }

    public static DataObjectIdentifier<Imported> importedPath(String network) {
        return path(network).toBuilder().child(Imported.class).build();
    }

    public static DataObjectIdentifier<StoredPlacement> placementPath(String network, IntentId id) {
        return path(network).toBuilder().child(StoredPlacement.class, key(id)).build();
    }

    public static Imported imported(Topology topology, List<Demand> demands) {
        return new ImportedBuilder().setTopology(WaylineJson.write(topology.network(), List.of()))
            .setDemandCount(Uint32.valueOf(demands.size()))
            .setWarning(Values.leafList(topology.warnings()))
            .setDemandChunk(Values.indexed(Lists.partition(demands, DEMANDS_PER_CHUNK),
                (index, run) -> new DemandChunkBuilder().setIndex(index).setPacked(PackedDemands.pack(run)).build()))
            .build();
    }

    public static Topology topology(Imported imported) {
        var file = NetworkFiles.read(imported.getTopology(), Optional.empty(), Optional.of(Format.JSON),
            Optional.empty());
        return new Topology(file.network(), imported.getDemandCount().intValue(),
            requireNonNullElse(imported.getWarning(), List.of()));
    }

    public static List<Demand> demands(Imported imported) {
        return Values.inOrder(imported.nonnullDemandChunk(), DemandChunk::getIndex)
            .flatMap(chunk -> PackedDemands.unpack(chunk.getPacked()).stream()).toList();
    }

    public static StoredPlacement placement(IntentId id, StoredRoutes stored) {
        return new StoredPlacementBuilder().withKey(key(id)).setSeniority(Uint64.valueOf(stored.seniority()))
            .setStoredRoute(Values.indexed(stored.routes(), (index, route) -> new StoredRouteBuilder().setIndex(index)
                .setXmlClass(route.trafficClass().map(value -> Values.convert(value, ClassType.class)).orElse(null))
                .setWeight(Uint32.valueOf(route.weight())).setSegment(Routes.segments(route)).build()))
            .build();
    }

    public static Map<IntentId, StoredRoutes> placements(StoredNetwork network) {
        return network.nonnullStoredPlacement().values().stream().collect(Collectors.toMap(
            entry -> new IntentId(Values.convert(entry.getKind(), IntentKind.class), entry.getName().getValue()),
            entry -> new StoredRoutes(entry.getSeniority().longValue(),
                Values.inOrder(entry.nonnullStoredRoute(), StoredRoute::getIndex)
                    .map(route -> new Route(Values.optionalEnum(route.getXmlClass(), TrafficClass.class),
                        route.getWeight().intValue(), Routes.segmentsOf(route))).toList())));
    }

    private static StoredPlacementKey key(IntentId id) {
        return new StoredPlacementKey(Values.convert(id.kind(), KindType.class), new EntryName(id.name()));
    }
}
