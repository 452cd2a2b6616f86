/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.router;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Router;
import org.wayline.cli.restconf.Entry;

/** Plans a router for each node of a network that has a router id. */
public final class RouterPlans {
    private static final int MAX_ROUTERS = 64;
    /** FRR would cut a longer list short, and say nothing. */
    private static final int SID_DEPTH = 8;

    private RouterPlans() {
    }

    /** Reads a network's state. The routers connect from the addresses of one /24, given as in {@code 127.41.0.}. */
    public static List<RouterPlan> of(Entry network, String addressStem) {
        var nodes = network.list("node").stream().filter(node -> node.has("router-id")).toList();
        if (nodes.isEmpty() || nodes.size() > MAX_ROUTERS) {
            throw new InvalidInputException("a lab holds 1 to " + MAX_ROUTERS + " routers, and the network '"
                + network.text("name") + "' has " + nodes.size() + " nodes with a router-id");
        }
        return IntStream.rangeClosed(1, nodes.size()).mapToObj(number -> {
            var node = nodes.get(number - 1);
            return new RouterPlan(node.text("id"), addressStem + number, node.text("router-id"),
                node.has("router-id-v6") ? node.text("router-id-v6") : "fd00:19::" + number,
                Math.min(SID_DEPTH, numbers(Stream.of(node), "max-sids").findAny().orElse(SID_DEPTH)),
                labels(network, node));
        }).toList();
    }

    /** Returns what an IGP would give the node: a label for each other node, and one for each of its own links. */
    private static List<Integer> labels(Entry network, Entry node) {
        var reader = new Router(Optional.empty(), Optional.empty(), OptionalInt.empty(),
            node.texts("srgb").stream().map(LabelRange::parse).toList());
        var others = network.list("node").stream().filter(other -> !other.equals(node));
        var links = network.list("link").stream().filter(link -> link.is("source", node.text("id")));
        return IntStream.concat(numbers(others, "sid-index").flatMap(index -> reader.label(index).stream()),
            numbers(links, "adjacency-sid")).distinct().sorted().boxed().toList();
    }

    private static IntStream numbers(Stream<Entry> entries, String leaf) {
        return entries.filter(entry -> entry.has(leaf)).mapToInt(entry -> Integer.parseInt(entry.text(leaf)));
    }
}
