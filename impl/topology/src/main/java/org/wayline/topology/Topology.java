/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.topology;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.NetworkId;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.Networks;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.NodeId;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.networks.Network;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.networks.NetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.networks.NetworkKey;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.networks.network.Node;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.networks.network.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.networks.network.NodeKey;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.LinkId;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.Network1;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.Network1Builder;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.Node1Builder;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.TpId;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.networks.network.Link;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.networks.network.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.networks.network.LinkKey;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.networks.network.link.DestinationBuilder;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.networks.network.link.SourceBuilder;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.networks.network.node.TerminationPoint;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.networks.network.node.TerminationPointBuilder;
import org.opendaylight.yangtools.binding.DataObject;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.binding.util.BindingMap;

/** A network's entry in {@code ietf-network:networks}. */
final class Topology {
    static final DataObjectIdentifier<Networks> ALL = DataObjectIdentifier.builder(Networks.class).build();

    private static final LogicalDatastoreType OPERATIONAL = LogicalDatastoreType.OPERATIONAL;

    private final NetworkKey key;
    private final DataObjectIdentifier<Network> path;

    Topology(String name) {
        key = new NetworkKey(new NetworkId(Ids.of(name)));
        path = ALL.toBuilder().child(Network.class, key).build();
    }

    /** Returns the names of the networks that are shown, leaving out other applications' entries. */
    static List<String> names(Networks shown) {
        return shown.nonnullNetwork().keySet().stream().flatMap(id -> Ids.name(id.getNetworkId().getValue()).stream())
            .toList();
    }

    DataObjectIdentifier<Network> path() {
        return path;
    }

    /** Writes only the nodes and links in which the entry differs from the shape. */
    void write(WriteOperations writing, Optional<Network> shown, Shape shape) {
        var nodes = nodes(shape);
        var links = shape.links().stream().filter(Shape.Edge::up).map(Topology::link).collect(BindingMap.toMap());
        if (shown.isEmpty()) {
            writing.put(OPERATIONAL, path, new NetworkBuilder().withKey(key).setNode(nodes)
                .addAugmentation(new Network1Builder().setLink(links).build()).build());
            return;
        }
        var before = shown.orElseThrow();
        var linked = before.augmentation(Network1.class);
        writeList(writing, before.nonnullNode(), nodes, node -> path.toBuilder().child(Node.class, node).build());
        writeList(writing, linked == null ? Map.of() : linked.nonnullLink(), links, this::linkPath);
    }

    private DataObjectIdentifier<Link> linkPath(LinkKey link) {
        return path.toBuilder().augmentation(Network1.class).child(Link.class, link).build();
    }

    private static <K, V extends DataObject> void writeList(WriteOperations writing, Map<K, V> before, Map<K, V> after,
            Function<K, DataObjectIdentifier<V>> paths) {
        before.keySet().stream().filter(id -> !after.containsKey(id))
            .forEach(id -> writing.delete(OPERATIONAL, paths.apply(id)));
        after.forEach((id, entry) -> {
            if (!entry.equals(before.get(id))) {
                writing.put(OPERATIONAL, paths.apply(id), entry);
            }
        });
    }

    /** A link that is down keeps its termination points, as a router keeps its interfaces. */
    private static Map<NodeKey, Node> nodes(Shape shape) {
        ListMultimap<String, TerminationPoint> points = ArrayListMultimap.create();
        for (var link : shape.links()) {
            points.put(link.source(), new TerminationPointBuilder().setTpId(sourcePoint(link)).build());
            points.put(link.destination(), new TerminationPointBuilder().setTpId(destinationPoint(link)).build());
        }
        return shape.nodes().stream().map(name -> {
            var node = new NodeBuilder().setNodeId(nodeId(name));
            if (points.containsKey(name)) {
                node.addAugmentation(new Node1Builder().setTerminationPoint(BindingMap.of(points.get(name))).build());
            }
            return node.build();
        }).collect(BindingMap.toMap());
    }

    private static Link link(Shape.Edge link) {
        return new LinkBuilder().setLinkId(new LinkId(Ids.of(link.id())))
            .setSource(new SourceBuilder().setSourceNode(nodeId(link.source())).setSourceTp(sourcePoint(link)).build())
            .setDestination(new DestinationBuilder().setDestNode(nodeId(link.destination()))
                .setDestTp(destinationPoint(link)).build())
            .build();
    }

    private static NodeId nodeId(String name) {
        return new NodeId(Ids.of(name));
    }

    private static TpId sourcePoint(Shape.Edge link) {
        return new TpId(Ids.of(link.id()) + "/source");
    }

    private static TpId destinationPoint(Shape.Edge link) {
        return new TpId(Ids.of(link.id()) + "/destination");
    }
}
