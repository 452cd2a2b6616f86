/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.network.Router;

/** The operator's values, which lie over what a file or a source says. The faults say which were unusable. */
public record Overrides(Map<String, ForNode> nodes, Map<String, ForLink> links, List<String> faults) {
    public static final Overrides NONE = new Overrides(Map.of(), Map.of(), List.of());

    public Overrides {
        nodes = Map.copyOf(nodes);
        links = Map.copyOf(links);
        faults = List.copyOf(faults);
    }

    /** Returns the network with the values in force. */
    public Network applyTo(Network base) {
        if (equals(NONE)) {
            return base;
        }
        return new Network(
            base.nodes().stream().map(node -> nodes.containsKey(node.id()) ? nodes.get(node.id()).applyTo(node) : node)
                .toList(),
            base.links().stream().map(this::applyToLink).toList());
    }

    /** Returns the faults, and the overrides that match nothing. Those stay, since their link may yet appear. */
    public List<String> warnings(Network base) {
        return Stream.of(faults.stream(),
            nodes.keySet().stream().filter(id -> base.nodeIndex(id) < 0).sorted()
                .map(id -> "node-override '" + id + "' matches no node"),
            links.keySet().stream().filter(id -> base.linkIndex(id) < 0).sorted()
                .map(id -> "link-override '" + id + "' matches no link")).flatMap(Function.identity()).toList();
    }

    private Link applyToLink(Link link) {
        var changed = links.containsKey(link.id()) ? links.get(link.id()).applyTo(link) : link;
        return isDisabled(link.source()) || isDisabled(link.destination()) ? changed.toBuilder().up(false).build()
            : changed;
    }

    private boolean isDisabled(String node) {
        return nodes.containsKey(node) && !nodes.get(node).enabled();
    }

    /** The values set on a node. A node that is not enabled has all its links down. */
    public record ForNode(boolean enabled, OptionalInt maxSids, Router router) {
        Node applyTo(Node node) {
            return new Node(node.id(), node.location(), maxSids.isPresent() ? maxSids : node.maxSids(),
                node.router().under(router));
        }
    }

    /** The values set on one direction of a link. */
    public record ForLink(Optional<Boolean> enabled, OptionalLong igpMetric, OptionalLong teMetric,
            OptionalLong capacityKbps, OptionalLong delayMicros, OptionalLong lossPpm, OptionalLong affinity,
            Set<Long> srlgs, Adjacency adjacency, OptionalInt reservablePercent, OptionalLong price,
            OptionalLong availabilityPpm, OptionalLong reliabilityPpm) {
        public ForLink {
            srlgs = Set.copyOf(srlgs);
        }

        Link applyTo(Link link) {
            var builder = link.toBuilder();
            enabled.ifPresent(builder::up);
            igpMetric.ifPresent(builder::igpMetric);
            teMetric.ifPresent(builder::teMetric);
            capacityKbps.ifPresent(builder::capacityKbps);
            delayMicros.ifPresent(builder::delayMicros);
            lossPpm.ifPresent(builder::lossPpm);
            reservablePercent.ifPresent(builder::reservablePercent);
            affinity.ifPresent(builder::affinity);
            var grade = link.grade();
            builder.grade(new Grade(price.orElse(grade.price()), availabilityPpm.orElse(grade.availabilityPpm()),
                reliabilityPpm.orElse(grade.reliabilityPpm())));
            return builder.srlgs(srlgs.isEmpty() ? link.srlgs() : srlgs).adjacency(link.adjacency().under(adjacency))
                .build();
        }
    }
}
