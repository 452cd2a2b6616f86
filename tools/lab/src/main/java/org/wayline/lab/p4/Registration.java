/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.p4;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Restconf;
import org.wayline.cli.restconf.RestconfException;
import org.wayline.lab.Attachment;
import org.wayline.lab.Plan;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/** What a fabric asks of its controller: a network, with its switches and the capacities of its links. */
public final class Registration {
    private static final DataPath P4 = DataPath.of("wayline-p4:p4");
    private static final String CONTROLLER = "p4-controller";
    private static final String SWITCH = "switch";
    private static final String NETWORK = "network";
    private static final String NAME = "name";

    private final int restconfPort;
    private final Restconf restconf;
    private final String network;

    public Registration(Attachment controller, String network) {
        restconfPort = controller.restconfPort();
        restconf = controller.restconf();
        this.network = network;
    }

    /** Builds a fabric, and registers its switches. If that fails, nothing is left of either. */
    public Fabric up(String name, Plan plan) {
        requireFreeNames(plan);
        var fabric = Fabric.up(name, plan);
        boolean whole = false;
        try {
            var site = new Site(name);
            site.note(CONTROLLER, restconfPort + " " + network);
            fabric.switches().forEach(node -> restconf.put(P4.entry(SWITCH, node.name()), entry(node)));
            // A veth claims 10 Gbit/s whatever shapes it, and BMv2 tells no speed at all.
            fabric.wiring().links().stream().filter(link -> link.planned().rateKbps() > 0).forEach(link ->
                restconf.put(path().entry("link-override", link.id()),
                    Entry.empty().with("id", link.id()).withUint64("capacity-kbps", link.planned().rateKbps())));
            whole = true;
            return fabric;
        } finally {
            if (!whole) {
                fabric.close();
            }
        }
    }

    /** Waits until the controller has programmed every switch, and shows every link. */
    public void awaitWhole(Fabric fabric, Duration limit) {
        Programs.await("the controller to program every switch; their 'reason' under " + P4 + " tells why", limit,
            () -> {
                Attachment.pause();
                var shown = restconf.state(P4).orElseGet(Entry::empty).index(SWITCH, NAME);
                return fabric.switches().stream()
                    .allMatch(node -> shown.getOrDefault(node.name(), Entry.empty()).is("state", "up"));
            });
        Programs.await("the controller to find every link", limit, () -> {
            Attachment.pause();
            var shown = restconf.state(path()).orElseGet(Entry::empty).index("link", "id");
            return fabric.wiring().links().stream()
                .allMatch(link -> shown.containsKey(link.id()) && !shown.get(link.id()).is("enabled", "false"));
        });
    }

    /** Ends a registered fabric, and removes its switches and network from the controller. Leaves other labs alone. */
    public static void withdraw(String name) {
        var site = new Site(name);
        for (var note : site.notes(CONTROLLER)) {
            Fabric.end(site);
            var words = note.split(" ", 2);
            try {
                new Registration(new Attachment(Integer.parseInt(words[0])), words[1]).remove(site.notes(SWITCH));
            } catch (RestconfException e) {
                throw new LabException("the switches are down, but remain registered: " + e.getMessage()
                    + ". Then take the lab down again", e);
            }
        }
    }

    private void remove(List<String> switches) {
        registered().stream().filter(node -> node.is(NETWORK, network) && switches.contains(node.text(NAME)))
            .forEach(node -> restconf.delete(P4.entry(SWITCH, node.text(NAME))));
        // While the controller still has one of the switches, it would bring the network back.
        Programs.await("the controller to let go of the switches", Duration.ofSeconds(30), () ->
            Collections.disjoint(restconf.state(P4).orElseGet(Entry::empty).index(SWITCH, NAME).keySet(), switches));
        if (networkExists()) {
            restconf.rpc("wayline-network:delete-network", Entry.empty().with(NAME, network).with("force", true));
        }
    }

    private void requireFreeNames(Plan plan) {
        if (networkExists()) {
            throw new InvalidInputException("the controller has a network '" + network + "' already; delete it, take"
                + " its lab down, or give this lab another --name");
        }
        registered().stream().map(node -> node.text(NAME)).filter(plan.switches()::contains).findAny()
            .ifPresent(taken -> {
                throw new InvalidInputException("the controller has a P4 switch '" + taken + "' already; remove it,"
                    + " take its lab down, or use another controller");
            });
    }

    private boolean networkExists() {
        return restconf.config(path()).or(() -> restconf.state(path())).isPresent();
    }

    private List<Entry> registered() {
        return restconf.config(P4).orElseGet(Entry::empty).list(SWITCH);
    }

    private Entry entry(Bmv2 node) {
        return Entry.empty().with(NAME, node.name()).with(NETWORK, network).with("address", node.address())
            .with("locator", node.locator()).with("subnet", node.hosts().stream().map(host -> Entry.empty()
                .with("prefix", host.subnet()).with("port", host.port().port()).with("gateway", host.gateway()))
                .toList());
    }

    private DataPath path() {
        return Attachment.NETWORKS.entry(NETWORK, network);
    }
}
