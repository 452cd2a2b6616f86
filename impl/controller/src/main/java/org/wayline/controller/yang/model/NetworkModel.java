/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkOverride;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.NodeOverride;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.network.DemandSetting;
import org.wayline.controller.network.NetworkStore;
import org.wayline.controller.network.Overrides;
import org.wayline.controller.network.Settings;

/** A network's entry in the config datastore, decoded part by part. */
public final class NetworkModel implements NetworkStore.Configuration {
    private final Network entry;

    public NetworkModel(Network entry) {
        this.entry = entry;
    }

    public static DataObjectIdentifier<Network> path(String network) {
        return DataObjectIdentifier.builder(Networks.class).child(Network.class, new NetworkKey(new EntryName(network)))
            .build();
    }

    @Override
    public Settings settings() {
        var faults = new ArrayList<String>();
        var nodes = decodeEach("node-override", entry.nonnullNodeOverride().values(), NodeOverride::getId,
            NetworkModel::forNode, faults);
        var links = decodeEach("link-override", entry.nonnullLinkOverride().values(), LinkOverride::getId,
            NetworkModel::forLink, faults);
        var instances = decodeEach("instance", InstanceModel.entries(entry), instance -> instance.getId().getValue(),
            InstanceModel::decode, faults);
        var chains = InstanceModel.settings(entry, faults);
        faults.sort(null);
        return new Settings(new Overrides(nodes, links, faults), QosModel.profiles(entry),
            List.copyOf(new TreeMap<>(instances).values()), chains);
    }

    @Override
    public Optional<Intent> intent(IntentId id) {
        return IntentModel.of(id.kind()).read(entry, id.name());
    }

    @Override
    public Map<IntentId, Intent> intents() {
        return Stream.of(IntentKind.values()).flatMap(kind -> IntentModel.of(kind).entries(entry).keySet().stream())
            .flatMap(key -> IntentModel.idOf(key).stream())
            .collect(Collectors.toMap(id -> id, id -> intent(id).orElseThrow()));
    }

    @Override
    public Map<String, DemandSetting> demands(List<String> faults) {
        return decodeEach("demand", DemandModel.entries(entry), demand -> demand.getId(), DemandModel::decode, faults);
    }

    /** The datastore has accepted each entry, so all that is left of a bad one is to say why it is not in force. */
    private static <E, V> Map<String, V> decodeEach(String list, Collection<E> entries, Function<E, String> id,
            Function<E, V> decode, List<String> faults) {
        var decoded = new HashMap<String, V>();
        for (var each : entries) {
            try {
                decoded.put(id.apply(each), decode.apply(each));
            } catch (InvalidInputException e) {
                faults.add(list + " '" + id.apply(each) + "' is not in force: " + e.getMessage());
            }
        }
        return decoded;
    }

    private static Overrides.ForNode forNode(NodeOverride node) {
        return new Overrides.ForNode(!Boolean.FALSE.equals(node.getEnabled()), Values.sids(node.getMaxSids()),
            RouterValues.router(node));
    }

    private static Overrides.ForLink forLink(LinkOverride link) {
        return new Overrides.ForLink(Optional.ofNullable(link.getEnabled()), Values.optional(link.getIgpMetric()),
            Values.optional(link.getTeMetric()), Values.optional(link.getCapacityKbps()),
            Values.optional(link.getDelayUs()), Values.optional(link.getLossPpm()),
            Values.optional(link.getAffinity()), Values.numbers(link.getSrlg()), RouterValues.adjacency(link),
            Values.optionalInt(link.getReservablePercent()), Values.optional(link.getPrice()),
            Values.optional(link.getAvailabilityPpm()), Values.optional(link.getReliabilityPpm()));
    }
}
