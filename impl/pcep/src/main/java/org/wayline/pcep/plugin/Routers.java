/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidate;
import org.opendaylight.yangtools.yang.data.tree.api.ModificationType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Backend;

/** Follows the plugin's operational nodes, and holds a session for each that is connected and admitted. */
final class Routers {
    private static final Logger LOG = LoggerFactory.getLogger(Routers.class);
    private static final String CLIENT = "path-computation-client";
    private static final String STATISTICS = "pcep-session-state";

    private final Plugin plugin;
    private final Backend.Listener listener;
    private final Executor thread;
    private final Map<YangInstanceIdentifier, Router> connected = new HashMap<>();
    private Map<YangInstanceIdentifier, Topologies.Standing> topologies = Map.of();
    private Optional<AllowList> peers = Optional.empty();

    Routers(Plugin plugin, Backend.Listener listener, Executor thread) {
        this.plugin = plugin;
        this.listener = listener;
        this.thread = thread;
    }

    /** Tells whether a change of some topology's node is about a router of the plugin. */
    static boolean concerns(DataTreeCandidate change) {
        var node = change.getRootNode();
        return new Tree(node.dataAfter()).at(CLIENT).exists() || new Tree(node.dataBefore()).at(CLIENT).exists();
    }

    void changed(DataTreeCandidate change) {
        var path = change.getRootPath();
        var before = new Tree(change.getRootNode().dataBefore());
        var after = new Tree(change.getRootNode().dataAfter());
        var address = after.address(CLIENT + "/ip-address");
        var client = change.getRootNode().modifiedChild(new NodeIdentifier(plugin.model().pcep(CLIENT)));
        // The plugin writes the whole container only when a session opens.
        if (address.isPresent() && (!before.at(CLIENT).exists()
                || client != null && client.modificationType() == ModificationType.WRITE)) {
            forget(path, "the router opened another session");
            connected.put(path, new Router(path, address.orElseThrow()));
        } else if (address.isEmpty() || before.at(STATISTICS).exists() && !after.at(STATISTICS).exists()) {
            // It keeps the node of a session that it closed itself, or that may resume (RFC 8232), but no statistics.
            forget(path, "ODL's PCEP plugin lost the session; its log says why");
        }
        var router = connected.get(path);
        if (router != null) {
            router.node = after;
            decide(router);
        }
    }

    void admit(AllowList allowed, Map<YangInstanceIdentifier, Topologies.Standing> standings) {
        peers = Optional.of(allowed);
        topologies = standings;
        for (var router : List.copyOf(connected.values())) {
            if (standing(router).filter(standing -> standing.rekeyed().contains(router.address)).isPresent()) {
                forget(router.path, "its password changed");
            } else {
                decide(router);
            }
        }
    }

    void close() {
        List.copyOf(connected.keySet()).forEach(path -> forget(path, "Wayline is stopping"));
    }

    private void decide(Router router) {
        if (peers.isEmpty()) {
            return;
        }
        var objection = objection(router);
        if (objection.isEmpty()) {
            router.refused = false;
            if (router.session == null) {
                router.session = new PluginSession(plugin, router.path, router.address, listener, thread);
                router.session.open(router.node);
            }
            router.session.follow(router.node);
        } else if (!router.refused) {
            refuse(router, objection.orElseThrow());
        }
    }

    private Optional<String> objection(Router router) {
        var peer = peers.orElseThrow().find(router.address);
        if (peer.isEmpty()) {
            return Optional.of("it is not in the allow-list");
        }
        if (peer.orElseThrow().password().isPresent()
                && standing(router).filter(standing -> standing.keyed().contains(router.address)).isEmpty()) {
            return Optional.of("its password is not in force in ODL's PCEP plugin");
        }
        return Optional.empty();
    }

    /** In an operator's topology the session may serve another application, so it is left open. */
    private void refuse(Router router, String reason) {
        router.refused = true;
        if (router.session == null) {
            listener.refused(router.address, reason);
        }
        router.end(reason);
        if (standing(router).filter(Topologies.Standing::own).isPresent()) {
            connected.remove(router.path);
            plugin.call("tear-down-session", router.path, Map.of()).exceptionally(failure -> {
                LOG.debug("The session with {} had already ended", router.address, failure);
                return null;
            });
        }
    }

    private Optional<Topologies.Standing> standing(Router router) {
        return Optional.ofNullable(topologies.get(router.path.coerceParent().coerceParent()));
    }

    private void forget(YangInstanceIdentifier path, String reason) {
        var router = connected.remove(path);
        if (router != null) {
            router.end(reason);
        }
    }

    private static final class Router {
        final YangInstanceIdentifier path;
        final InetAddress address;
        Tree node = Tree.ABSENT;
        PluginSession session;
        boolean refused;

        Router(YangInstanceIdentifier path, InetAddress address) {
            this.path = path;
            this.address = address;
        }

        void end(String reason) {
            if (session != null) {
                session.end(reason);
                session = null;
            }
        }
    }
}
