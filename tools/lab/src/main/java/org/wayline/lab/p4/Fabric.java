/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.p4;

import com.google.gson.Gson;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.lab.Host;
import org.wayline.lab.Lab;
import org.wayline.lab.Link;
import org.wayline.lab.Plan;
import org.wayline.lab.Wiring;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/**
 * Running BMv2 switches, links and hosts. They outlive this program, unless the fabric is closed. The switches forward
 * nothing until a controller has programmed them: see {@link Registration}.
 */
public final class Fabric implements AutoCloseable {
    private static final String LAYOUT = "fabric.json";
    /** The next is the CPU's. */
    private static final int MAX_PORTS = 254;

    private final Site site;
    private final Wiring wiring;
    private final List<Bmv2> switches;

    private Fabric(Site site, Layout layout) {
        this.site = site;
        wiring = Wiring.routed(site, layout.plan());
        switches = IntStream.range(0, layout.tcpPorts().size()).mapToObj(index ->
            new Bmv2(site, layout.plan(), index + 1, layout.tcpPorts().get(index), layout.program())).toList();
    }

    /** Builds a fabric. If that fails, nothing is left of it. */
    public static Fabric up(String name, Plan plan) {
        var program = Bmv2.program().orElseThrow(() -> new LabException(Bmv2.MISSING));
        int count = plan.switches().size();
        if (IntStream.rangeClosed(1, count).anyMatch(number -> plan.ports(number).size() > MAX_PORTS)) {
            throw new InvalidInputException("a P4 switch has at most " + MAX_PORTS + " ports");
        }
        var layout = new Layout(plan, freePorts(count), program.toString());
        var fabric = new Fabric(new Site(name), layout);
        fabric.site.claim();
        boolean whole = false;
        try {
            fabric.switches.forEach(node -> fabric.site.note("switch", node.name()));
            fabric.wiring.build();
            Programs.run("ip", "-n", fabric.site.namespace(), "link", "set", "lo", "up");
            fabric.switches.forEach(Bmv2::relay);
            fabric.switches.forEach(Bmv2::launch);
            fabric.switches.forEach(Bmv2::awaitReady);
            fabric.site.write(LAYOUT, new Gson().toJson(layout));
            whole = true;
            return fabric;
        } finally {
            if (!whole) {
                fabric.close();
            }
        }
    }

    /** Finds the lab of that name, if it is up and holds P4 switches. */
    public static Optional<Fabric> find(String name) {
        var site = new Site(name);
        return Optional.of(site.read(LAYOUT)).filter(json -> !json.isEmpty())
            .map(json -> new Fabric(site, new Gson().fromJson(json, Layout.class)));
    }

    public String name() {
        return site.name();
    }

    public Wiring wiring() {
        return wiring;
    }

    public List<Bmv2> switches() {
        return List.copyOf(switches);
    }

    public Bmv2 node(String name) {
        return switches.stream().filter(node -> node.name().equals(name)).findFirst()
            .orElseThrow(() -> wiring.missing("switch '" + name + "'"));
    }

    public Host host(String name) {
        return wiring.host(name);
    }

    /** Finds the first link from one switch to another. */
    public Link link(String from, String to) {
        return wiring.link(from, to);
    }

    /** Returns the words that, run as root, run a command where the switches' ports are. */
    public List<String> command(Object... command) {
        return site.enrolled(Site.in(site.namespace(), command));
    }

    /** Undoes what was done to links through this object, and starts the switches that were stopped. */
    public void restore() {
        wiring.restore();
        switches.forEach(Bmv2::start);
    }

    /** Removes the fabric, and what a {@link Registration} has told a controller of it. */
    @Override
    public void close() {
        Registration.withdraw(site.name());
        Lab.down(site.name());
    }

    static void end(Site site) {
        site.write(LAYOUT, "");
        site.clear();
    }

    /** Holds each port until all are found, so that none comes twice. */
    private static List<Integer> freePorts(int count) {
        if (count == 0) {
            return List.of();
        }
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return Stream.concat(Stream.of(socket.getLocalPort()), freePorts(count - 1).stream()).toList();
        } catch (IOException e) {
            throw new LabException("no port is free on loopback", e);
        }
    }

    private record Layout(Plan plan, List<Integer> tcpPorts, String program) {
    }
}
