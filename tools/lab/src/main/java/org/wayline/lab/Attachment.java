/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Endpoint;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Restconf;
import org.wayline.cli.restconf.RestconfException;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/** The controller of a lab, on this machine's loopback. Its other ports move with its RESTCONF port. */
public record Attachment(int restconfPort) {
    /** The controller's name for the network of its switches. */
    public static final String NETWORK = "openflow";
    public static final DataPath NETWORKS = DataPath.of("wayline-network:networks");
    public static final DataPath PATH = NETWORKS.entry("network", NETWORK);

    private static final int RESTCONF_PORT = 8181;
    private static final int OPENFLOW_PORT = 6653;
    private static final int PCEP_PORT = 4189;
    private static final String CONTROLLER = "controller";
    private static final String OVERRIDE = "link-override";

    /** Returns the controller that {@code WAYLINE_PORT} names. */
    public static Attachment fromEnvironment() {
        var port = variable("WAYLINE_PORT").orElse(Integer.toString(RESTCONF_PORT));
        if (!port.matches("\\d{4,5}")) {
            throw new InvalidInputException("WAYLINE_PORT is '" + port + "', which is no controller's port");
        }
        return new Attachment(Integer.parseInt(port));
    }

    public int openflowPort() {
        return restconfPort - RESTCONF_PORT + OPENFLOW_PORT;
    }

    public int pcepPort() {
        return restconfPort - RESTCONF_PORT + PCEP_PORT;
    }

    public Restconf restconf() {
        return new Restconf(Endpoint.of(Optional.of("http://127.0.0.1:" + restconfPort), Attachment::variable),
            () -> { });
    }

    /** Waits until the controller shows every link and host of a lab. */
    public void awaitWhole(Lab lab, Duration limit) {
        var restconf = restconf();
        Supplier<Entry> state = () -> restconf.state(PATH).orElseGet(Entry::empty);
        Programs.await("the controller to find every switch and link", limit, () -> {
            pause();
            var network = state.get();
            var links = network.index("link", "id");
            return network.index("node", "id").keySet().containsAll(lab.switches().stream().map(Switch::id).toList())
                && lab.links().stream().allMatch(link -> links.containsKey(link.id())
                    && links.get(link.id()).is("destination", link.destination().switchId())
                    && !links.get(link.id()).is("enabled", "false"));
        });
        Programs.await("the controller to find every host", limit, () -> {
            var shown = state.get().list("host");
            var unknown = lab.hosts().stream().filter(host -> shown.stream().noneMatch(entry ->
                entry.is("node", host.port().switchId()) && entry.texts("address").contains(host.ipv4()))).toList();
            if (!unknown.isEmpty()) {
                unknown.forEach(Host::announce);
                pause();
            }
            return unknown.isEmpty();
        });
    }

    /** Overrides the capacity of the shaped links, whose ports claim 10 Gbit/s. */
    void attach(Site site, List<Link> links) {
        var port = Integer.toString(restconfPort);
        Site.all().stream().filter(other -> other.notes(CONTROLLER).contains(port)).findAny().ifPresent(other -> {
            throw new InvalidInputException("the lab '" + other.name() + "' uses the controller on port " + port
                + ", and their switches would have the same ids; take it down, or use another controller");
        });
        var restconf = restconf();
        var existing = restconf.config(PATH).orElseGet(Entry::empty).index(OVERRIDE, "id");
        site.note(CONTROLLER, port);
        for (var link : links) {
            var override = existing.getOrDefault(link.id(), Entry.empty().with("id", link.id()));
            // A capacity that the operator has set stays theirs.
            if (link.planned().rateKbps() > 0 && !override.has("capacity-kbps")) {
                site.note(OVERRIDE, link.id() + "=" + link.planned().rateKbps());
                restconf.put(PATH.entry(OVERRIDE, link.id()),
                    override.withUint64("capacity-kbps", link.planned().rateKbps()));
            }
        }
    }

    /** Removes the capacities that a lab has set, and leaves the overrides' other leaves. */
    static void detach(Site site) {
        var own = site.notes(OVERRIDE);
        if (own.isEmpty()) {
            return;
        }
        var restconf = new Attachment(Integer.parseInt(site.notes(CONTROLLER).getFirst())).restconf();
        try {
            var existing = restconf.config(PATH).orElseGet(Entry::empty).index(OVERRIDE, "id");
            for (var note : own) {
                var id = note.substring(0, note.indexOf('='));
                var override = existing.getOrDefault(id, Entry.empty());
                if (!override.is("capacity-kbps", note.substring(id.length() + 1))) {
                    // The operator has changed it since.
                    continue;
                }
                var rest = override.without("capacity-kbps");
                if (rest.members().size() > 1) {
                    restconf.put(PATH.entry(OVERRIDE, id), rest);
                } else {
                    restconf.delete(PATH.entry(OVERRIDE, id));
                }
            }
        } catch (RestconfException e) {
            throw new LabException("the lab is down, but its capacity overrides remain: " + e.getMessage()
                + ". Then take the lab down again", e);
        }
    }

    /** Spares the controller between two looks at its state. */
    public static void pause() {
        LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }
}
