/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wayline.api.InvalidInputException;

/**
 * A snapshot of a directed multigraph. Parallel links, self-loops, asymmetric values and several components are
 * ordinary. Nodes and links keep their order, and their position in it is their index. The instances of network
 * functions belong to it too.
 */
public final class Network {
    public static final Network EMPTY = new Network(List.of(), List.of());

    private final List<Node> nodes;
    private final List<Link> links;
    private final List<Instance> instances;
    private final Map<String, Instance> instancesById = new HashMap<>();
    private final Map<String, Integer> nodeIndexes = new HashMap<>();
    private final Map<String, Integer> linkIndexes = new HashMap<>();

    public Network(List<Node> nodes, List<Link> links) {
        this(nodes, links, List.of());
    }

    /** Refuses a repeated id, and a link that ends at an unknown node. */
    public Network(List<Node> nodes, List<Link> links, List<Instance> instances) {
        this.instances = List.copyOf(instances);
        for (var instance : this.instances) {
            if (instancesById.putIfAbsent(instance.id(), instance) != null) {
                throw new InvalidInputException("two instances have the id '" + instance.id() + "'");
            }
        }
        this.nodes = List.copyOf(nodes);
        this.links = List.copyOf(links);
        for (var node : this.nodes) {
            if (nodeIndexes.putIfAbsent(node.id(), nodeIndexes.size()) != null) {
                throw new InvalidInputException("two nodes have the id '" + node.id() + "'");
            }
        }
        for (var link : this.links) {
            if (linkIndexes.putIfAbsent(link.id(), linkIndexes.size()) != null) {
                throw new InvalidInputException("two links have the id '" + link.id() + "'");
            }
            for (var end : List.of(link.source(), link.destination())) {
                if (!nodeIndexes.containsKey(end)) {
                    throw new InvalidInputException("link '" + link.id() + "' ends at the unknown node '" + end + "'");
                }
            }
        }
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Link> links() {
        return links;
    }

    public List<Instance> instances() {
        return instances;
    }

    public Optional<Instance> instance(String id) {
        return Optional.ofNullable(instancesById.get(id));
    }

    /** Returns the node's position in {@link #nodes()}, or -1 if there is no such node. */
    public int nodeIndex(String id) {
        return nodeIndexes.getOrDefault(id, -1);
    }

    /** Returns the link's position in {@link #links()}, or -1 if there is no such link. */
    public int linkIndex(String id) {
        return linkIndexes.getOrDefault(id, -1);
    }

    public Optional<Node> node(String id) {
        return Optional.ofNullable(nodeIndexes.get(id)).map(nodes::get);
    }

    public Optional<Link> link(String id) {
        return Optional.ofNullable(linkIndexes.get(id)).map(links::get);
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Network other && nodes.equals(other.nodes) && links.equals(other.links)
            && instances.equals(other.instances);
    }

    @Override
    public int hashCode() {
        return Objects.hash(nodes, links, instances);
    }

    @Override
    public String toString() {
        return "Network[nodes=" + nodes + ", links=" + links + ", instances=" + instances + "]";
    }
}
