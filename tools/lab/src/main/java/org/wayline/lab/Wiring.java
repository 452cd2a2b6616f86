/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/** The hosts and links of a lab, and the namespace in which its switches find their ports. */
public final class Wiring {
    /** Room for 25 MPLS labels. */
    private static final int BRIDGED_MTU = 1600;
    /** Room for an outer IPv6 header and an SRH of eight SIDs, which take 176 bytes. */
    private static final int ROUTED_MTU = 1700;

    private final Site site;
    private final Plan plan;
    private final boolean routed;
    private final Set<Plan.Trunk> changed = ConcurrentHashMap.newKeySet();

    private Wiring(Site site, Plan plan, boolean routed) {
        this.site = site;
        this.plan = plan;
        this.routed = routed;
    }

    /** For OpenFlow switches, whose hosts share one subnet. */
    static Wiring bridged(Site site, Plan plan) {
        return new Wiring(site, plan, false);
    }

    /** For P4 switches, which route between the subnets of their hosts. */
    public static Wiring routed(Site site, Plan plan) {
        return new Wiring(site, plan, true);
    }

    /** Makes the namespaces and devices. */
    public void build() {
        var inside = site.namespace();
        site.addNamespaces(Programs.words(inside, hosts().stream().map(Host::namespace).toList()));
        // The namespace's own stack must not talk on the switches' ports.
        Programs.run(Site.in(inside, "sysctl", "-qew", "net.ipv6.conf.default.disable_ipv6=1"));
        Programs.feed(script(links(), Link::devices) + script(hosts(), host -> "link add " + host.port().device()
            + " up type veth peer name eth0 netns " + host.namespace() + "\n"), "ip", "-n", inside, "-batch", "-");
        DelayLine.makeAll(site, plan.trunks().stream().filter(trunk -> trunk.delayUs() > 0).toList());
        Programs.feed(script(links(), Link::rules), Site.in(inside, "nft", "-f", "-"));
        Programs.feed(script(links(), link -> link.planned().rateKbps() == 0 ? ""
            : link.shaper(link.planned().rateKbps())), "tc", "-n", inside, "-batch", "-");
        hosts().parallelStream().forEach(Host::configure);
    }

    public List<Host> hosts() {
        return plan.hosts().stream().map(access -> new Host(site, access, routed)).toList();
    }

    public Host host(String name) {
        return hosts().stream().filter(host -> host.name().equals(name)).findFirst()
            .orElseThrow(() -> missing("host '" + name + "'"));
    }

    /** Returns both directions of every link. */
    public List<Link> links() {
        return plan.trunks().stream().map(this::forward).flatMap(link -> Stream.of(link, link.reverse())).toList();
    }

    /** Finds a link by its name in the controller. */
    public Link link(String id) {
        return links().stream().filter(link -> link.id().equals(id)).findFirst()
            .orElseThrow(() -> missing("link '" + id + "'"));
    }

    /** Finds the first link from one switch to another, given their names in the plan. */
    public Link link(String from, String to) {
        return links().stream()
            .filter(link -> switchName(link.source()).equals(from) && switchName(link.destination()).equals(to))
            .findFirst().orElseThrow(() -> missing("link from '" + from + "' to '" + to + "'"));
    }

    /** Returns the name in the plan of a port's switch. */
    public String switchName(Plan.End port) {
        return plan.switches().get(port.number() - 1);
    }

    /** Undoes what was done to links through this object. */
    public void restore() {
        List.copyOf(changed).forEach(trunk -> forward(trunk).restore());
    }

    /** Returns the error for a part that the lab lacks. */
    public InvalidInputException missing(String what) {
        return new InvalidInputException("the lab '" + site.name() + "' has no " + what);
    }

    Site site() {
        return site;
    }

    int mtu() {
        return routed ? ROUTED_MTU : BRIDGED_MTU;
    }

    String linkId(Plan.End from, Plan.End to) {
        return routed ? switchName(from) + "-" + switchName(to) + "@" + from.port() : from.id();
    }

    private Link forward(Plan.Trunk trunk) {
        return new Link(this, trunk, true, changed);
    }

    private static <T> String script(List<T> things, Function<T, String> lines) {
        return things.stream().map(lines).collect(Collectors.joining());
    }
}
