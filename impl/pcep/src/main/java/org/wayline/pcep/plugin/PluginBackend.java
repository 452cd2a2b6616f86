/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import com.google.common.util.concurrent.MoreExecutors;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMRpcAvailabilityListener;
import org.opendaylight.mdsal.dom.api.DOMRpcIdentifier;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Backend;

/**
 * Holds sessions with routers through ODL's PCEP plugin: it reads the plugin's operational topologies, and calls its
 * RPCs. The plugin answers a PCReq itself, so the listener is never asked for a path. All state belongs to one thread.
 */
public final class PluginBackend implements Backend {
    private static final Logger LOG = LoggerFactory.getLogger(PluginBackend.class);
    private static final String NOT_LISTENING = "ODL's PCEP plugin is not listening; if that lasts, its port is in use "
        + "or its topology provider is not installed";
    private static final long RETRY_SECONDS = 5;
    private static final long CLOSE_SECONDS = 5;

    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1,
        Thread.ofPlatform().name("wayline-pcep-plugin").daemon().factory(), new ThreadPoolExecutor.DiscardPolicy());
    private final Backend.Listener listener;
    private final Topologies topologies;
    private final Routers routers;
    private final List<Registration> registrations;
    private final Set<DOMRpcIdentifier> listening = new HashSet<>();
    private Optional<AllowList> peers = Optional.empty();
    private Optional<String> misconfigured = Optional.empty();
    private Optional<String> trouble = Optional.empty();

    public PluginBackend(DOMDataBroker broker, DOMRpcService rpcs, DOMSchemaService schemas, InetSocketAddress listen,
            Backend.Listener listener) {
        this.listener = listener;
        var model = new Model(schemas.getGlobalContext());
        var plugin = new Plugin(model, broker, rpcs);
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        topologies = new Topologies(plugin, listen);
        routers = new Routers(plugin, listener, this::later);
        registrations = List.of(
            plugin.watch(LogicalDatastoreType.OPERATIONAL, model.anyNode(), change -> {
                if (Routers.concerns(change)) {
                    later(() -> routers.changed(change));
                }
            }),
            plugin.watch(LogicalDatastoreType.CONFIGURATION, model.anyPcepTopology(), change -> later(this::configure)),
            rpcs.registerRpcListener(new Availability(model.pcep("add-lsp"))));
    }

    /** Tells whether the plugin's YANG modules are in a schema. */
    public static boolean isInstalled(EffectiveModelContext schema) {
        return !schema.findModules(Model.MODULE).isEmpty();
    }

    @Override
    public String name() {
        return "odl-plugin";
    }

    @Override
    public void admit(AllowList allowed) {
        later(() -> {
            peers = Optional.of(allowed);
            configure();
        });
    }

    /** Stops following the plugin, whose sessions and configuration stay. */
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        later(routers::close);
        MoreExecutors.shutdownAndAwaitTermination(thread, CLOSE_SECONDS, TimeUnit.SECONDS);
    }

    private void configure() {
        if (peers.isEmpty()) {
            return;
        }
        try {
            routers.admit(peers.orElseThrow(), topologies.configure(peers.orElseThrow()));
            misconfigured = Optional.empty();
        } catch (IOException e) {
            LOG.debug("Cannot configure the PCEP plugin", e);
            routers.admit(peers.orElseThrow(), Map.of());
            misconfigured = Optional.of("Wayline cannot configure ODL's PCEP plugin: " + e.getMessage());
            thread.schedule(() -> misconfigured.ifPresent(reason -> later(this::configure)), RETRY_SECONDS,
                TimeUnit.SECONDS);
        }
        tellTrouble();
    }

    private void tellTrouble() {
        var now = misconfigured.or(() -> listening.isEmpty() ? Optional.of(NOT_LISTENING) : Optional.empty());
        if (!now.equals(trouble)) {
            trouble = now;
            listener.troubled(now);
        }
    }

    // The executor would keep the failure in a future that nobody reads.
    @SuppressWarnings("checkstyle:IllegalCatch")
    private void later(Runnable task) {
        thread.execute(() -> {
            try {
                task.run();
            } catch (RuntimeException e) {
                LOG.error("Failed to follow the PCEP plugin", e);
            }
        });
    }

    /** The plugin offers its RPCs for a topology once that topology's port is open. */
    private final class Availability implements DOMRpcAvailabilityListener {
        private final QName rpc;

        Availability(QName rpc) {
            this.rpc = rpc;
        }

        @Override
        public void onRpcAvailable(Collection<DOMRpcIdentifier> added) {
            later(() -> {
                added.stream().filter(id -> rpc.equals(id.getType())).forEach(listening::add);
                tellTrouble();
            });
        }

        @Override
        public void onRpcUnavailable(Collection<DOMRpcIdentifier> removed) {
            later(() -> {
                removed.forEach(listening::remove);
                tellTrouble();
            });
        }
    }
}
