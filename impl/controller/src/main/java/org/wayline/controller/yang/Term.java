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
import java.util.Set;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.NotificationPublishService;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Controller;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.ControllerBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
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
import org.wayline.controller.yang.datastore.Tenure;
import org.wayline.controller.yang.datastore.Transactions;
import org.wayline.controller.yang.relay.Switchboard;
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
    private final Switchboard switchboard;
    private final Transactions state;

    Term(DataBroker broker, RpcProviderService rpcs, NotificationPublishService notifications, Plugins plugins,
            Tenure tenure, Switchboard switchboard, Yangtools tools) {
        this.plugins = plugins;
        this.switchboard = switchboard;
        var transactions = tenure.claim(LogicalDatastoreType.CONFIGURATION);
        state = tenure.claim(LogicalDatastoreType.OPERATIONAL);
        var statistics = new Statistics(new OperationalPublisher(state, notifications));
        networks = new NetworkService(new Services(new ConfigStore(transactions), statistics.publisher(),
            plugins::drivers, InstantSource.system()));
        planning = new PlanningService(networks);
        boolean started = false;
        try {
            showReady(false);
            registrations.push(ConfigListener.register(broker, networks));
            // The last writer may have died between deleting a network and withdrawing its state.
            state.read(LogicalDatastoreType.OPERATIONAL, DataObjectIdentifier.builder(Networks.class).build())
                .ifPresent(shown -> shown.nonnullNetwork().keySet()
                    .forEach(key -> networks.configurationChanged(key.getName().getValue(), Set.of())));
            networks.load().join();
            pluginsChanged();
            registrations.push(rpcs.registerRpcImplementations(statistics.serving(Stream
                .of(new NetworkRpcs(networks).all(), new IntentRpcs(networks).all(), new PathRpcs(networks).all(),
                    new PlanningRpcs(planning, statistics).all(),
                    new BackupRpcs(networks, new Images(transactions, tools)).all())
                .<Rpc<?, ?>>flatMap(List::stream))));
            switchboard.setWriter(true);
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
        switchboard.setWriter(false);
        registrations.forEach(Registration::close);
        planning.close();
        networks.close();
    }

    // It is not cleared when a term ends: by then the next writer may have set it.
    private void showReady(boolean ready) {
        state.commit(writing -> writing.put(LogicalDatastoreType.OPERATIONAL,
            DataObjectIdentifier.builder(Controller.class).build(),
            new ControllerBuilder().setReady(ready).setWriter(switchboard.member().orElse(null)).build()));
    }
}
