/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import com.google.gson.Gson;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.lab.system.Job;
import org.wayline.lab.system.Site;

/** A running network of switches, links and hosts. It outlives this program, unless it is closed. */
public final class Lab implements AutoCloseable {
    private static final String PLAN = "plan.json";

    private final Site site;
    private final Wiring wiring;
    private final OpenVswitch ovs;
    private final Appliances functions;
    private final List<Switch> switches;

    private Lab(Site site, Plan plan) {
        this.site = site;
        wiring = Wiring.bridged(site, plan);
        ovs = new OpenVswitch(site);
        functions = new Appliances(site);
        switches = IntStream.rangeClosed(1, plan.switches().size())
            .mapToObj(number -> new Switch(ovs, plan, functions, number)).toList();
    }

    /** Builds a lab without a controller, for flows made by hand. If that fails, nothing is left of it. */
    public static Lab up(String name, Plan plan) {
        return build(name, plan, Optional.empty());
    }

    /** Builds a lab whose switches connect to a controller, and tells that the rates. */
    public static Lab up(String name, Plan plan, Attachment controller) {
        return build(name, plan, Optional.of(controller));
    }

    /** Finds a lab that is up. */
    public static Lab open(String name) {
        var site = new Site(name);
        var json = site.read(PLAN);
        if (json.isEmpty()) {
            throw new InvalidInputException("the lab '" + name + "' is not up"
                + (site.exists() ? ", but parts of it remain; take it down" : ""));
        }
        return new Lab(site, new Gson().fromJson(json, Plan.class));
    }

    /** Removes all that a lab made, however far it got. Tells whether there was such a lab. */
    public static boolean down(String name) {
        var site = new Site(name);
        if (!site.exists()) {
            return false;
        }
        site.write(PLAN, "");
        site.clear();
        Capacities.remove(site);
        site.release();
        return true;
    }

    public String name() {
        return site.name();
    }

    public List<Switch> switches() {
        return List.copyOf(switches);
    }

    /** Finds a switch by its name in the plan, or else by its name in the controller. */
    public Switch node(String name) {
        return Stream.concat(switches.stream().filter(node -> node.name().equals(name)),
            switches.stream().filter(node -> node.id().equals(name))).findFirst()
            .orElseThrow(() -> wiring.missing("switch '" + name + "'"));
    }

    public Wiring wiring() {
        return wiring;
    }

    @SuppressFBWarnings(value = "EI_EXPOSE_REP", justification = "Its add and remove change the machine, not it")
    public Appliances functions() {
        return functions;
    }

    public List<Host> hosts() {
        return wiring.hosts();
    }

    public Host host(String name) {
        return wiring.host(name);
    }

    /** Returns both directions of every link. */
    public List<Link> links() {
        return wiring.links();
    }

    /** Finds a link by its name in the controller. */
    public Link link(String id) {
        return wiring.link(id);
    }

    /** Finds the first link from one switch to another. */
    public Link link(String from, String to) {
        return wiring.link(node(from).name(), node(to).name());
    }

    /** Returns the words that, run as root, run a command among the switches, where the ovs- tools find them. */
    public List<String> command(Object... command) {
        return site.enrolled(ovs.command(command));
    }

    /** Tells whether Open vSwitch still answers. */
    public boolean isAlive() {
        try (var job = new Job(ovs.command("ovs-appctl", "--timeout=10", "version"))) {
            return job.await(Duration.ofSeconds(20)).exit() == 0;
        }
    }

    /** Has every host send something, since a controller cannot know a silent one. */
    public void announceHosts() {
        hosts().forEach(Host::announce);
    }

    /** Undoes what was done to links and sessions through this object. */
    public void restore() {
        wiring.restore();
        switches.forEach(Switch::restore);
    }

    @Override
    public void close() {
        down(site.name());
    }

    private static Lab build(String name, Plan plan, Optional<Attachment> controller) {
        var lab = new Lab(new Site(name), plan);
        lab.site.claim();
        boolean whole = false;
        try {
            controller.ifPresent(attachment -> Capacities.set(attachment, lab.site, lab.links()));
            lab.wiring.build();
            lab.ovs.start();
            controller.ifPresent(attachment -> lab.ovs.relayTo(attachment.openflowPort()));
            lab.ovs.vsctl(lab.switches.stream().flatMap(node -> node.creation().stream()).toList());
            lab.switches.stream().limit(1).forEach(node -> lab.ovs.hashUdpPorts(node.bridge()));
            lab.site.write(PLAN, new Gson().toJson(plan));
            whole = true;
            return lab;
        } finally {
            if (!whole) {
                lab.close();
            }
        }
    }
}
