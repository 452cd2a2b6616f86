/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain.cdsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.api.network.Instance;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainSettings;
import org.wayline.engine.chain.ChainCosts;
import org.wayline.engine.graph.Graph;

/** Carries adverts between the {@link Router}s of a network, against the direction of the links, until none is left. */
final class Exchange {
    private final Graph graph;
    private final List<Map<String, Long>> linkCosts = new ArrayList<>();
    private final List<List<Router.Offer>> offers = new ArrayList<>();

    /** Gives each node the costs of its own links, and those of the instances that are at it and work. */
    Exchange(Graph graph, ChainSettings settings, List<Instance> instances) {
        this.graph = graph;
        var costs = ChainCosts.of(graph, ChainObjective.COST, settings);
        for (int node = 0; node < graph.nodeCount(); node++) {
            linkCosts.add(IntStream.of(graph.outgoing(node)).boxed()
                .collect(Collectors.toMap(link -> graph.link(link).id(), link -> costs.links()[link])));
            offers.add(new ArrayList<>());
        }
        for (var instance : instances) {
            int node = graph.network().nodeIndex(instance.node());
            if (node >= 0 && instance.outage().isEmpty()) {
                offers.get(node).add(new Router.Offer(instance.id(), instance.function(), costs.instance(instance)));
            }
        }
    }

    /** Runs the exchange for a destination. The queue, which must be empty, decides the order of delivery. */
    Column run(int destination, double beta, Queue<Message> inFlight) {
        var routers = IntStream.range(0, graph.nodeCount())
            .mapToObj(node -> new Router(linkCosts.get(node), offers.get(node), beta)).toList();
        send(destination, routers.get(destination).originate(), inFlight);
        long delivered = 0;
        for (var message = inFlight.poll(); message != null; message = inFlight.poll()) {
            int node = graph.source(message.link());
            send(node, routers.get(node).receive(graph.link(message.link()).id(), message.advert()), inFlight);
            delivered++;
        }
        return new Column(routers.stream().map(Router::table).toList(), delivered);
    }

    private void send(int node, List<Router.Advert> adverts, Queue<Message> inFlight) {
        for (var advert : adverts) {
            for (int link : graph.incoming(node)) {
                inFlight.add(new Message(link, advert));
            }
        }
    }

    /** An advert on its way to the node that sends on a link. */
    record Message(int link, Router.Advert advert) {
    }

    /** Each node's entries for one destination, and how many adverts it took to agree on them. */
    record Column(List<Map<Optional<String>, Router.Entry>> tables, long adverts) {
        Optional<Router.Entry> entry(int node, Optional<String> function) {
            return Optional.ofNullable(tables.get(node).get(function));
        }
    }
}
