/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Endpoint;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Restconf;
import org.wayline.lab.system.Programs;

/** The controller of a lab, on this machine's loopback. Its other ports move with its RESTCONF port. */
public record Attachment(int restconfPort) {
    /** The controller's name for the network of its switches. */
    public static final String NETWORK = "openflow";
    public static final DataPath NETWORKS = DataPath.of("wayline-network:networks");
    public static final DataPath PATH = NETWORKS.entry("network", NETWORK);

    private static final int RESTCONF_PORT = 8181;
    private static final int OPENFLOW_PORT = 6653;
    private static final int PCEP_PORT = 4189;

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

    public Endpoint endpoint() {
        return Endpoint.of(Optional.of("http://127.0.0.1:" + restconfPort), Attachment::variable);
    }

    public Restconf restconf() {
        return new Restconf(endpoint(), () -> { });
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

    /** Spares the controller between two looks at its state. */
    public static void pause() {
        LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }
}
