/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.program;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.result.Segment;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Hop;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Policies;
import org.wayline.p4.pipeline.SegmentList;
import org.wayline.p4.pipeline.Table;

/** Compiles one deployment. */
final class Planner {
    private static final TrafficMatch EVERYTHING = new TrafficMatch(Optional.empty(), Optional.empty(), Set.of(),
        OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());

    private final Set<Plan.Placed> transit = new LinkedHashSet<>();
    private final List<Hop> hops = new ArrayList<>();
    private final Deployment deployment;
    private final Layout layout;
    private List<Key> keys = List.of();

    private Planner(Deployment deployment, Layout layout) {
        this.deployment = deployment;
        this.layout = layout;
    }

    static Plan plan(Deployment deployment, Layout layout) {
        if (deployment.id().kind() == IntentKind.QOS_POLICY
                || deployment.chain().isEmpty() && deployment.routes().size() != 1) {
            return new Plan.Impossible("P4 switches carry SR policies and LSPs, and no QoS policies; "
                + "use an SR policy for each class, with its code points in the match", List.of());
        }
        var planner = new Planner(deployment, layout);
        try {
            return planner.compile();
        } catch (InvalidInputException e) {
            return planner.impossible(e.getMessage());
        }
    }

    private Plan compile() {
        var wanted = deployment.match().or(() -> deployment.chain().map(chain -> EVERYTHING));
        var matches = wanted.map(this::narrow).orElse(List.of());
        keys = matches.stream()
            .flatMap(match -> Policies.keys(Table.POLICIES, match, Policies.priorityOf(match)).stream()).toList();
        if (deployment.chain().filter(ChainWay::isBlocked).isPresent()) {
            return impossible("it has no path");
        }
        var gap = deployment.chain().map(chain -> pass(chain.forward()))
            .orElseGet(() -> walk(deployment.source(), deployment.routes().getFirst().segments()));
        if (gap.isPresent()) {
            return new Plan.Broken(gap.orElseThrow(), keys);
        }
        var headend = layout.registration(deployment.source());
        var segments = SegmentList.of(headend.locator(), hops);
        int sids = segments.sids().size();
        if (sids > headend.mode().maxSids()) {
            return impossible("its path needs " + sids + " SIDs, and " + headend.name() + " can push "
                + headend.mode().maxSids() + (deployment.chain().isEmpty()
                    ? "; an SR policy needs fewer than an explicit path"
                    : "; a service-sid in its switch's locator saves one"));
        }
        var steering = matches.stream().flatMap(match ->
            Policies.steer(Table.POLICIES, match, Policies.priorityOf(match), headend.mode(), segments).stream());
        var remark = matches.isEmpty() ? "nothing is steered into it, because " + (wanted.isEmpty()
            ? "it has no match" : "its match has no destination-prefix and " + deployment.destination() + " no subnet")
            : "SRv6 adds " + headend.mode().overheadBytes(sids) + " bytes to a packet";
        return new Plan.Ready(steering.toList(), transit, remark);
    }

    private Plan impossible(String reason) {
        return new Plan.Impossible(reason, deployment.chain().isPresent() ? keys : List.of());
    }

    private List<TrafficMatch> narrow(TrafficMatch match) {
        Stream.concat(match.source().stream(), match.destination().stream()).filter(prefix -> !prefix.isIpv6())
            .findFirst().ifPresent(prefix -> {
                throw new InvalidInputException("its match has the IPv4 prefix " + prefix
                    + ", and P4 switches steer IPv6 only");
            });
        return match.destination().isPresent() ? List.of(match)
            : layout.registration(deployment.destination()).subnets().stream()
                .map(subnet -> new TrafficMatch(match.source(), Optional.of(subnet.prefix()), match.dscp(),
                    match.protocol(), match.sourcePort(), match.destinationPort())).toList();
    }

    /** Walks each stage of a chain, and through the instance at its end. */
    private Optional<String> pass(List<ChainWay.Stage> stages) {
        var at = deployment.source();
        for (var stage : stages) {
            var gap = walk(at, stage.segments());
            if (gap.isPresent() || stage.instance().isEmpty()) {
                return gap;
            }
            var instance = stage.instance().orElseThrow();
            var service = layout.service(instance).orElseThrow(() -> new InvalidInputException(
                "instance '" + instance.id() + "' has no service-sid and port that its switch can use"));
            hops.add(new Hop.ToService(service.sid(), locator(service.node())));
            service.entries().forEach(entry -> transit.add(new Plan.Placed(service.node(), entry)));
            at = service.node();
            transit.add(new Plan.Placed(at, Entries.end(locator(at))));
        }
        return Optional.empty();
    }

    /** Collects the hops and what they rely on. Returns what is missing, if the path has a gap. */
    private Optional<String> walk(String source, List<Segment> segments) {
        var at = source;
        for (var segment : segments) {
            switch (segment) {
                case Segment.ToNode(var node) -> {
                    hops.add(new Hop.ToNode(locator(node)));
                    if (!node.equals(at) && layout.nextHops(at, node).isEmpty()) {
                        return Optional.of("there is no route from " + at + " to " + node);
                    }
                    follow(at, node, new HashSet<>());
                    at = node;
                }
                case Segment.OverLink(var id) -> {
                    var trunk = layout.trunk(id).filter(Trunk::alive).orElse(null);
                    if (trunk == null) {
                        return Optional.of("link " + id + " is down");
                    }
                    hops.add(new Hop.OverPort(trunk.port(), locator(trunk.destination())));
                    transit.add(new Plan.Placed(at, Entries.endX(locator(at), trunk.port())));
                    cross(trunk);
                    at = trunk.destination();
                }
            }
            transit.add(new Plan.Placed(at, Entries.end(locator(at))));
        }
        return Optional.empty();
    }

    private void follow(String node, String destination, Set<String> seen) {
        if (!node.equals(destination) && seen.add(node)) {
            var next = layout.nextHops(node, destination);
            transit.add(new Plan.Placed(node, Entries.locatorRoute(locator(destination),
                next.stream().map(Trunk::port).toList(), locator(node).switchId())));
            for (var trunk : next) {
                cross(trunk);
                follow(trunk.destination(), destination, seen);
            }
        }
    }

    private void cross(Trunk trunk) {
        layout.from(trunk.destination()).stream()
            .filter(back -> back.alive() && back.destination().equals(trunk.source()))
            .forEach(back -> transit.add(new Plan.Placed(back.source(), Entries.trunk(back.port()))));
    }

    private Locator locator(String node) {
        return layout.registration(node).locator();
    }
}
