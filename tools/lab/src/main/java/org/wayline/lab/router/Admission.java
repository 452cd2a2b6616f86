/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.router;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Restconf;
import org.wayline.cli.restconf.RestconfException;
import org.wayline.lab.Attachment;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/** What a router lab asks of its controller: a network, and places on the allow-list. */
public final class Admission {
    private static final DataPath PCEP = DataPath.of("wayline-pcep:pcep");
    private static final String CONTROLLER = "pce";
    private static final String PEER = "peer";
    private static final String NETWORK = "network";

    private final Attachment controller;
    private final Restconf restconf;

    public Admission(Attachment controller) {
        this.controller = controller;
        restconf = controller.restconf();
    }

    /** Imports a file as a network that goes with the lab, and builds its routers. */
    public RouterLab upWithImport(String name, String network, String content) {
        if (restconf.config(Attachment.NETWORKS.entry(NETWORK, network)).isPresent()) {
            throw new InvalidInputException("the controller has a network '" + network + "' already; build routers"
                + " for it with --network " + network + ", or delete it");
        }
        return build(name, network, site -> {
            site.note(NETWORK, network);
            restconf.rpc("wayline-network:import-network",
                Entry.empty().with("name", network).with("content", content));
        });
    }

    /** Builds the routers of a network that the controller has. */
    public RouterLab up(String name, String network) {
        return build(name, network, site -> { });
    }

    /** Waits until each router of a lab has a session, and has reported its LSPs. */
    public void awaitSessions(RouterLab lab, Duration limit) {
        Programs.await("the routers' sessions; 'wayline router list' tells why", limit, () -> {
            Attachment.pause();
            var shown = restconf.state(PCEP).orElseGet(Entry::empty).index("router", "address");
            return lab.routers().stream().allMatch(router ->
                shown.getOrDefault(router.plan().address(), Entry.empty()).is("state", "up"));
        });
    }

    /** Ends a router lab's daemons, and removes from its controller what it put there. Other labs are left alone. */
    public static void withdraw(String name) {
        var site = new Site(name);
        for (var port : site.notes(CONTROLLER)) {
            RouterLab.end(site);
            var restconf = new Attachment(Integer.parseInt(port)).restconf();
            try {
                site.notes(PEER).forEach(address -> restconf.delete(PCEP.entry(PEER, address)));
                site.notes(NETWORK).stream()
                    .filter(network -> restconf.config(Attachment.NETWORKS.entry(NETWORK, network)).isPresent())
                    .forEach(network -> restconf.rpc("wayline-network:delete-network",
                        Entry.empty().with("name", network).with("force", true)));
            } catch (RestconfException e) {
                throw new LabException("the routers are down, but remain on the allow-list: " + e.getMessage()
                    + ". Then take the lab down again", e);
            }
        }
    }

    private RouterLab build(String name, String network, Consumer<Site> preparation) {
        var stem = freeAddresses(network);
        var site = new Site(name);
        site.claim();
        boolean whole = false;
        try {
            site.note(CONTROLLER, Integer.toString(controller.restconfPort()));
            preparation.accept(site);
            var plans = RouterPlans.of(restconf.state(Attachment.NETWORKS.entry(NETWORK, network)).orElseThrow(() ->
                new InvalidInputException("the controller has no network '" + network + "'")), stem);
            for (var plan : plans) {
                site.note(PEER, plan.address());
                restconf.put(PCEP.entry(PEER, plan.address()),
                    Entry.empty().with("address", plan.address()).with(NETWORK, network).with("node", plan.node()));
            }
            var lab = RouterLab.build(site, controller.pcepPort(), plans);
            whole = true;
            return lab;
        } finally {
            if (!whole) {
                withdraw(name);
                site.release();
            }
        }
    }

    private String freeAddresses(String network) {
        var peers = restconf.config(PCEP).orElseGet(Entry::empty).list(PEER);
        if (peers.stream().anyMatch(peer -> peer.is(NETWORK, network))) {
            throw new InvalidInputException("the network '" + network + "' has routers on the allow-list, and the"
                + " lab's would stand for the same nodes; remove those, or import a copy of the network");
        }
        return IntStream.range(0, 256).mapToObj(block -> "127.41." + block + ".")
            .filter(stem -> peers.stream().noneMatch(peer -> peer.text("address").startsWith(stem))).findFirst()
            .orElseThrow(() -> new LabException("the allow-list leaves no addresses in 127.41.0.0/16"));
    }
}
