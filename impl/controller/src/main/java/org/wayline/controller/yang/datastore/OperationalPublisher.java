/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.datastore;

import java.util.Map;
import java.util.Optional;
import org.opendaylight.mdsal.binding.api.NotificationPublishService;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.IntentChanged;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.IntentChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.NetworkChanged;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.NetworkChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.KindType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.StateType;
import org.opendaylight.yangtools.binding.Notification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.intent.IntentId;
import org.wayline.controller.network.Change;
import org.wayline.controller.network.IntentView;
import org.wayline.controller.network.NetworkView;
import org.wayline.controller.network.StatePublisher;
import org.wayline.controller.yang.model.IntentModel;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.controller.yang.model.NetworkState;
import org.wayline.controller.yang.model.Values;

/** Shows state in the operational datastore, and changes as YANG notifications. */
public final class OperationalPublisher implements StatePublisher {
    private static final Logger LOG = LoggerFactory.getLogger(OperationalPublisher.class);

    private final Transactions transactions;
    private final NotificationPublishService notifications;

    public OperationalPublisher(Transactions transactions, NotificationPublishService notifications) {
        this.transactions = transactions;
        this.notifications = notifications;
    }

    @Override
    public void publish(String network, Optional<NetworkView> before, NetworkView after,
            Map<IntentId, Optional<IntentView>> intents) {
        if (intents.isEmpty() && before.equals(Optional.of(after))) {
            return;
        }
        transactions.commit(writing -> {
            new NetworkState(writing, network).write(before, after);
            intents.forEach((id, view) -> {
                var model = IntentModel.of(id.kind());
                view.ifPresentOrElse(shown -> model.write(writing, network, id.name(), shown.intent(), view), () ->
                    writing.delete(LogicalDatastoreType.OPERATIONAL, model.path(network, new EntryName(id.name()))));
            });
        });
    }

    @Override
    public void withdraw(String network) {
        transactions.commit(writing -> writing.delete(LogicalDatastoreType.OPERATIONAL, NetworkModel.path(network)));
    }

    @Override
    public void announceNetwork(String network, Change change) {
        LOG.debug("Network {}: {}", network, change);
        send(new NetworkChangedBuilder().setNetwork(new EntryName(network))
            .setChange(Values.convert(change, NetworkChanged.Change.class)).build());
    }

    @Override
    public void announceIntent(String network, IntentId id, Change change, Optional<IntentView> view) {
        LOG.debug("Network {}, {}: {}", network, id, change);
        var event = new IntentChangedBuilder().setNetwork(new EntryName(network)).setName(new EntryName(id.name()))
            .setKind(Values.convert(id.kind(), KindType.class))
            .setChange(Values.convert(change, IntentChanged.Change.class));
        view.ifPresent(
            shown -> event.setState(Values.convert(shown.state(), StateType.class))
                .setReason(shown.status().reason()));
        send(event.build());
    }

    /** A slow subscriber loses events; it must not hold up the writer. The datastore stays true. */
    private void send(Notification<?> event) {
        if (notifications.offerNotification(event) == NotificationPublishService.REJECTED) {
            LOG.warn("The notification queue is full; dropped {}", event);
        }
    }
}
