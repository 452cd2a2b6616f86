/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.topology;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.api.DataObjectModification;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.Link;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.Node;

/** What a topology shows of a network: the names of its nodes, and the ends of its links. */
record Shape(Set<String> nodes, List<Edge> links) {
    static Shape of(Network network) {
        return new Shape(network.nonnullNode().values().stream().map(Node::getId).collect(Collectors.toSet()),
            network.nonnullLink().values().stream().map(Edge::of).toList());
    }

    /** Tells a change of shape from one of measurements, reservations or intents, by the changed entries alone. */
    static boolean isChangedBy(DataObjectModification<Network> change) {
        return comesOrGoes(change) || change.getModifiedChildren(Node.class).stream().anyMatch(Shape::comesOrGoes)
            || change.getModifiedChildren(Link.class).stream().anyMatch(
                link -> comesOrGoes(link) || !Edge.of(link.dataBefore()).equals(Edge.of(link.dataAfter())));
    }

    private static boolean comesOrGoes(DataObjectModification<?> change) {
        return change.dataBefore() == null || change.dataAfter() == null;
    }

    record Edge(String id, String source, String destination, boolean up) {
        static Edge of(Link link) {
            return new Edge(link.getId(), link.getSource(), link.getDestination(),
                Boolean.TRUE.equals(link.getEnabled()));
        }
    }
}
