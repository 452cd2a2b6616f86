/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.sr.LinkLoads;

/**
 * A network under background traffic, and what its switches would measure. Each flow is hashed onto one IGP-shortest
 * path, and each link is an M/M/1/K queue of its own. The policies that are compared add no load.
 *
 * @param graph the network, in which each link's delay includes its queue and the sending of a packet
 */
record QueueingModel(Graph graph, LinkLoads loads) {
    static final String DESCRIPTION = "each link is an M/M/1/64 queue of 1,000-byte packets";

    private static final int PLACES = 64;
    private static final double PACKET_KBITS = 8;
    private static final int FLOWS_PER_END = 4;

    /** Scales the traffic so that the busiest link is offered that share of its capacity. */
    static QueueingModel of(Topology topology, double peak, long seed) {
        var idle = Graph.of(topology.network());
        var offered = offer(topology, idle, new SplittableRandom(seed));
        double busiest = offered.length == 0 ? 0 : IntStream.range(0, offered.length)
            .mapToDouble(link -> offered[link] / capacity(idle.link(link))).max().orElseThrow();
        var links = new ArrayList<Link>();
        var telemetry = new HashMap<String, LinkTelemetry>();
        for (int i = 0; i < offered.length; i++) {
            var link = idle.link(i);
            var queue = Queue.at(busiest == 0 ? 0 : offered[i] / capacity(link) / busiest * peak);
            double sendMicros = PACKET_KBITS / capacity(link) * 1e6;
            double kbps = queue.carried() * capacity(link);
            links.add(link.toBuilder().delayMicros(Math.min(Link.MAX_METRIC,
                link.delayMicros() + Math.round((queue.ahead() + 1) * sendMicros))).build());
            telemetry.put(link.id(), new LinkTelemetry(Map.of(LinkTelemetry.Quantity.LOAD, reading(kbps),
                LinkTelemetry.Quantity.PACKET_RATE, reading(kbps / PACKET_KBITS),
                LinkTelemetry.Quantity.QUEUE_DELAY, reading(queue.ahead() * sendMicros))));
        }
        return new QueueingModel(idle.next(new Network(topology.network().nodes(), links)),
            new LinkLoads(telemetry, Map.of()));
    }

    private static double[] offer(Topology topology, Graph graph, SplittableRandom random) {
        var demands = !topology.demands().isEmpty() ? topology.demands()
            : Stream.generate(() -> topology.drawPair(random)).limit((long) FLOWS_PER_END * topology.ends().size())
                .map(pair -> new Demand("flow", pair.getFirst(), pair.getLast(),
                    Math.round(1e6 * random.nextExponential()))).toList();
        var kbps = new double[graph.linkCount()];
        for (var demand : demands) {
            int target = graph.network().nodeIndex(demand.destination());
            var igp = Metric.of(graph, Objective.IGP, target);
            int at = graph.network().nodeIndex(demand.source());
            while (at != target && igp.remaining(at) < Dijkstra.UNREACHABLE) {
                long left = igp.remaining(at);
                var hops = Arrays.stream(graph.outgoing(at))
                    .filter(link -> igp.weight(link) + igp.remaining(graph.destination(link)) == left).toArray();
                int link = hops[random.nextInt(hops.length)];
                kbps[link] += demand.bandwidthKbps();
                at = graph.destination(link);
            }
        }
        return kbps;
    }

    private static double capacity(Link link) {
        return Math.max(1, link.capacityKbps());
    }

    private static LinkTelemetry.Reading reading(double value) {
        return new LinkTelemetry.Reading(Math.round(value), "model", Instant.EPOCH, false);
    }

    /**
     * A queue in its steady state.
     *
     * @param carried the share of the capacity that is used
     * @param ahead the mean number of packets that an admitted one finds before it
     */
    record Queue(double carried, double ahead) {
        static Queue at(double offered) {
            double admitted = 0;
            double packets = 0;
            double odds = 1;
            for (int length = 0; length < PLACES; length++) {
                admitted += odds;
                packets += length * odds;
                odds *= offered;
            }
            return new Queue(offered * admitted / (admitted + odds), packets / admitted);
        }
    }
}
