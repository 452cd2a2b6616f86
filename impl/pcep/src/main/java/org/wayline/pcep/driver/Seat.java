/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Link;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Segment;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;

/** A router in its place in a network: what can be sent to it, and how its words are read. */
record Seat(Atlas atlas, String node, Pcc pcc) {
    /** A bandwidth travels as a 32-bit float, in bytes per second. */
    private static final double BANDWIDTH_TOLERANCE = 1e-6;
    /** FRR hands zebra a policy's labels in an array of this size, whatever SID depth it announces. */
    private static final int FRR_MOST_LABELS = 16;

    static Setup setup(Deployment deployment) {
        return deployment.id().kind() == IntentKind.SR_POLICY || deployment.chain().isPresent() ? Setup.SR
            : Setup.RSVP_TE;
    }

    static Needs bandwidthOnly(long kbps) {
        return new Needs(kbps, Optional.empty(), OptionalLong.empty(), OptionalInt.empty(), Constraints.NONE, List.of(),
            List.of(), List.of());
    }

    static boolean isSameBandwidth(long wantedKbps, long heldKbps) {
        return Math.abs(heldKbps - wantedKbps) <= wantedKbps * BANDWIDTH_TOLERANCE;
    }

    /** Returns the order for one of Wayline's intents. */
    Order order(Deployment deployment, String name, OptionalLong color) {
        var setup = setup(deployment);
        boolean ipv6 = family(deployment.destination());
        var needs = bandwidthOnly(deployment.bandwidthKbps()).withPriorities(deployment.priorities());
        var order = new Order(name, setup, ownAddress(ipv6).orElseThrow(),
            atlas.routerId(deployment.destination(), ipv6).orElseThrow(), hops(setup, deployment, ipv6), needs, color);
        return deployment.chain().map(chain -> Nais.added(this, order, Chains.segments(chain)))
            .orElseGet(() -> Nais.added(this, order, deployment.routes().getFirst().segments()));
    }

    /** Returns the order that moves a router's own LSP, and changes nothing else of it. */
    Order move(Deployment deployment, Report report) {
        boolean ipv6 = report.destination().map(Addresses::isIpv6).orElseGet(() -> family(deployment.destination()));
        var segments = deployment.routes().getFirst().segments();
        return Nais.added(this, new Order(report.name(), report.setup(),
            report.source().or(() -> ownAddress(ipv6)).orElseThrow(() -> noEnds(deployment.destination())),
            report.destination().or(() -> atlas.routerId(deployment.destination(), ipv6)).orElseThrow(),
            hops(report.setup(), node, segments, ipv6), report.needs(), report.color()), segments);
    }

    /** Returns the hops of one of Wayline's intents, unless the router could not take them. */
    List<Hop> hops(Setup setup, Deployment deployment, boolean ipv6) {
        if (deployment.chain().isEmpty()) {
            return hops(setup, node, deployment.routes().getFirst().segments(), ipv6);
        }
        checkFamily(setup, ipv6);
        return Chains.labels(this, deployment.chain().orElseThrow());
    }

    /** Returns the hops of a route, unless the router could not take them. */
    List<Hop> hops(Setup setup, String source, List<Segment> segments, boolean ipv6) {
        checkFamily(setup, ipv6);
        var hops = Eros.encode(atlas, setup, source, segments, ipv6);
        if (setup == Setup.SR) {
            checkDepth(hops, Integer.MAX_VALUE);
        }
        return hops;
    }

    /** Refuses more labels than a limit, or than the router has announced. */
    void checkDepth(List<Hop> labels, int limit) {
        int depth = Math.min(pcc.mayBeFrr() ? Math.min(limit, FRR_MOST_LABELS) : limit,
            pcc.capabilities().sidDepth().orElse(limit));
        if (labels.size() > depth) {
            throw new InvalidInputException("it needs " + labels.size() + " labels, and " + this + " can push "
                + depth);
        }
    }

    private void checkFamily(Setup setup, boolean ipv6) {
        if (setup == Setup.SR && ipv6 && pcc.mayBeFrr()) {
            throw new InvalidInputException("its endpoint is an IPv6 address, on which FRR's pathd aborts; give both "
                + "ends an IPv4 router-id and connect over IPv4 or, if " + this + " is not FRR, set its color-profile");
        }
    }

    /** Returns whether a report has the route of an order. A recorded route may name the same links otherwise. */
    boolean runsAsOrdered(Report report, Order order) {
        if (report.route().equals(order.route())) {
            return true;
        }
        var reported = Eros.trace(atlas, report.setup(), node, report.route());
        return order.setup() == Setup.RSVP_TE && reported.isPresent()
            && reported.equals(Eros.trace(atlas, order.setup(), node, order.route()));
    }

    /** Returns a router's needs in the network's names. */
    PathRequest request(Setup setup, String source, String destination, Needs needs) {
        var waypoints = needs.included().stream().map(address -> atlas.owner(address).orElseThrow(
                () -> new InvalidInputException("it is to pass " + Addresses.text(address) + ", which no node has")))
            .filter(waypoint -> !waypoint.equals(source) && !waypoint.equals(destination)).distinct().toList();
        var constraints = needs.constraints().toBuilder().waypoints(waypoints)
            .excludedNodes(needs.excludedNodes().stream().map(atlas::owner).flatMap(Optional::stream).toList())
            .excludedLinks(needs.excludedInterfaces().stream().map(atlas::linksAt).flatMap(List::stream).map(Link::id)
                .toList())
            .build();
        return setup == Setup.SR
            ? new SrRequest(source, destination, needs.objective().orElse(Objective.IGP), needs.maxDelayMicros(),
                needs.maxSids(), needs.bandwidthKbps(), constraints)
            : new LspRequest(source, destination, needs.bandwidthKbps(), needs.objective().orElse(Objective.TE),
                needs.maxDelayMicros(), constraints);
    }

    @Override
    public String toString() {
        return "router '" + node + "'";
    }

    /** Returns whether the ends are to be IPv6: as the session is if both have that family, and else the other. */
    private boolean family(String destination) {
        boolean session = Addresses.isIpv6(pcc.address());
        boolean preferred = session && !pcc.mayBeFrr();
        return Stream.of(preferred, !preferred)
            .filter(ipv6 -> ownAddress(ipv6).isPresent() && atlas.routerId(destination, ipv6).isPresent())
            .findFirst().orElseThrow(() -> noEnds(destination));
    }

    private Optional<InetAddress> ownAddress(boolean ipv6) {
        return atlas.routerId(node, ipv6)
            .or(() -> Optional.of(pcc.address()).filter(address -> Addresses.isIpv6(address) == ipv6));
    }

    private InvalidInputException noEnds(String destination) {
        return new InvalidInputException("node '" + destination + "' has no router-id in an address family that node '"
            + node + "' has; give it one");
    }
}
