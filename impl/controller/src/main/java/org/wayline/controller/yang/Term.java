/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.NotificationPublishService;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Controller;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.ControllerBuilder;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.binding.Rpc;
import org.opendaylight.yangtools.concepts.Registration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.controller.network.NetworkService;
import org.wayline.controller.network.Services;
import org.wayline.controller.planning.PlanningService;
import org.wayline.controller.yang.backup.Images;
import org.wayline.controller.yang.backup.Yangtools;
import org.wayline.controller.yang.datastore.ConfigListener;
import org.wayline.controller.yang.datastore.ConfigStore;
import org.wayline.controller.yang.datastore.OperationalPublisher;
import org.wayline.controller.yang.datastore.Transactions;
import org.wayline.controller.yang.rpc.BackupRpcs;
import org.wayline.controller.yang.rpc.IntentRpcs;
import org.wayline.controller.yang.rpc.NetworkRpcs;
import org.wayline.controller.yang.rpc.PathRpcs;
import org.wayline.controller.yang.rpc.PlanningRpcs;
import org.wayline.controller.yang.rpc.Statistics;

/** One spell of this member as the cluster's writer: it loads the networks, follows them, and serves the RPCs. */
final class Term implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Term.class);

    private final Deque<Registration> registrations = new ArrayDeque<>();
    private final NetworkService networks;
    private final PlanningService planning;
    private final Plugins plugins;
    private final Transactions transactions;

    Term(DataBroker broker, RpcProviderService rpcs, NotificationPublishService notifications, Plugins plugins,
            Yangtools tools) {
        this.plugins = plugins;
        transactions = new Transactions(broker);
        var statistics = new Statistics(new OperationalPublisher(transactions, notifications));
        networks = new NetworkService(new Services(new ConfigStore(transactions), statistics.publisher(),
            plugins::drivers, InstantSource.system()));
        planning = new PlanningService(networks);
        boolean started = false;
        try {
            showReady(false);
            registrations.push(ConfigListener.register(broker, networks));
            networks.load().join();
            pluginsChanged();
            registrations.push(rpcs.registerRpcImplementations(statistics.serving(Stream
                .of(new NetworkRpcs(networks).all(), new IntentRpcs(networks).all(), new PathRpcs(networks).all(),
                    new PlanningRpcs(planning, statistics).all(),
                    new BackupRpcs(networks, new Images(transactions, tools)).all())
                .<Rpc<?, ?>>flatMap(List::stream))));
            showReady(true);
            started = true;
        } finally {
            if (!started) {
                close();
            }
        }
        LOG.info("Wayline is ready");
    }

    void pluginsChanged() {
        networks.pluginsChanged(plugins.sources());
    }

    @Override
    public void close() {
        registrations.forEach(Registration::close);
        planning.close();
        networks.close();
    }

    // It is not cleared when a term ends: by then the next writer may have set it.
    private void showReady(boolean ready) {
        transactions.commit(writing -> writing.put(LogicalDatastoreType.OPERATIONAL,
            DataObjectIdentifier.builder(Controller.class).build(), new ControllerBuilder().setReady(ready).build()));
    }
}
