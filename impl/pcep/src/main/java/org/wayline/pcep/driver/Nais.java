/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.api.result.Segment;
import org.wayline.pcep.backend.Nai;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Setup;

/** Says what the labels of an SR policy stand for, where the network has the addresses. */
final class Nais {
    private Nais() {
    }

    static Order added(Seat seat, Order order, List<Segment> segments) {
        return added(seat, order,
            IntStream.range(0, segments.size()).boxed().collect(Collectors.toMap(index -> index, segments::get)));
    }

    /** Takes the segments by their positions in the route. */
    static Order added(Seat seat, Order order, Map<Integer, Segment> segments) {
        if (order.setup() != Setup.SR || !seat.pcc().session().needsNais()) {
            return order;
        }
        var nais = new HashMap<Integer, Nai>();
        segments.forEach((position, segment) ->
            of(seat, segment, Addresses.isIpv6(order.destination())).ifPresent(nai -> nais.put(position, nai)));
        return order.withNais(nais);
    }

    private static Optional<Nai> of(Seat seat, Segment segment, boolean ipv6) {
        return switch (segment) {
            case Segment.ToNode(var node) -> seat.atlas().routerId(node, ipv6).map(Nai.OfNode::new);
            case Segment.OverLink(var id) -> {
                // FRR checks an adjacency against a TED of its own, and without one does not use the path.
                var link = seat.atlas().link(id).adjacency();
                yield link.localAddress().filter(local -> !seat.pcc().mayBeFrr()).flatMap(local -> link.remoteAddress()
                    .filter(remote -> Addresses.isIpv6(remote) == Addresses.isIpv6(local))
                    .map(remote -> new Nai.OfAdjacency(local, remote)));
            }
        };
    }
}
