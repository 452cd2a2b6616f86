/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.datastore;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataObjectModification;
import org.opendaylight.mdsal.binding.api.DataTreeChangeListener;
import org.opendaylight.mdsal.binding.api.DataTreeModification;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yangtools.binding.Augmentation;
import org.opendaylight.yangtools.binding.DataObjectReference;
import org.opendaylight.yangtools.binding.KeyStep;
import org.opendaylight.yangtools.concepts.Registration;
import org.wayline.api.intent.IntentId;
import org.wayline.controller.network.NetworkService;
import org.wayline.controller.yang.model.IntentModel;

/** Tells each network's writer which of its intents an edit of the config datastore has touched. */
public final class ConfigListener implements DataTreeChangeListener<Network> {
    private final NetworkService networks;

    private ConfigListener(NetworkService networks) {
        this.networks = networks;
    }

    public static Registration register(DataBroker broker, NetworkService networks) {
        return broker.registerTreeChangeListener(LogicalDatastoreType.CONFIGURATION,
            DataObjectReference.builder(Networks.class).child(Network.class).build(), new ConfigListener(networks));
    }

    @Override
    public void onDataTreeChanged(List<DataTreeModification<Network>> changes) {
        var touched = new LinkedHashMap<String, Set<IntentId>>();
        for (var change : changes) {
            var network = change.getRootNode();
            var name = requireNonNullElse(network.dataAfter(), network.dataBefore()).getName().getValue();
            var intents = touched.computeIfAbsent(name, key -> new HashSet<>());
            for (var child : network.modifiedChildren()) {
                if (Augmentation.class.isAssignableFrom(child.dataType())) {
                    child.modifiedChildren().forEach(entry -> idOf(entry).ifPresent(intents::add));
                }
            }
        }
        touched.forEach(networks::configurationChanged);
    }

    private static Optional<IntentId> idOf(DataObjectModification<?> entry) {
        return entry.step() instanceof KeyStep<?, ?> step ? IntentModel.idOf(step.key()) : Optional.empty();
    }
}
