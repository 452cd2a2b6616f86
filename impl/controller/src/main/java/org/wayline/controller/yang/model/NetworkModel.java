/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkOverride;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.NodeOverride;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.controller.intent.Intent;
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
        return new Settings(new Overrides(
            entry.nonnullNodeOverride().values().stream()
                .collect(Collectors.toMap(NodeOverride::getId, NetworkModel::forNode)),
            entry.nonnullLinkOverride().values().stream()
                .collect(Collectors.toMap(LinkOverride::getId, NetworkModel::forLink))),
            QosModel.profiles(entry));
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

    private static Overrides.ForNode forNode(NodeOverride node) {
        return new Overrides.ForNode(!Boolean.FALSE.equals(node.getEnabled()), Values.sids(node.getMaxSids()));
    }

    private static Overrides.ForLink forLink(LinkOverride link) {
        return new Overrides.ForLink(Optional.ofNullable(link.getEnabled()), Values.optional(link.getIgpMetric()),
            Values.optional(link.getTeMetric()), Values.optional(link.getCapacityKbps()),
            Values.optional(link.getDelayUs()), Values.optional(link.getLossPpm()));
    }
}
