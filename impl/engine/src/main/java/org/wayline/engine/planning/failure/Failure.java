/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.failure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.wayline.api.network.Network;

/**
 * Things that fail at once. {@link Failures} makes them.
 *
 * @param kind what fails
 * @param name what an operator calls it
 * @param nodes the nodes that fail
 * @param links the indexes of all links that go down, those of the nodes too, in order
 */
public record Failure(Kind kind, String name, Set<String> nodes, List<Integer> links) {
    public Failure {
        requireNonNull(kind);
        requireNonNull(name);
        nodes = Set.copyOf(nodes);
        links = List.copyOf(new TreeSet<>(links));
    }

    /** Returns the network with these links down. Every index stays as it is. */
    public Network applyTo(Network network) {
        var after = new ArrayList<>(network.links());
        links.forEach(link -> after.set(link, after.get(link).toBuilder().up(false).build()));
        return new Network(network.nodes(), after, network.instances());
    }

    /** One cable, one node, one shared-risk link group, or a set that was given. */
    public enum Kind { LINK, NODE, SRLG, SET }
}
