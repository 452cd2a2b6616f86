/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.List;
import java.util.Map;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Segments;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.hops.Hop;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.hops.HopBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.hops.HopKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.segments.SegmentBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.segments.SegmentKey;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.Route;
import org.wayline.api.result.Segment;

/** Routes as the lists {@code hop} and {@code segment}. */
final class Routes {
    private Routes() {
    }

    static Map<HopKey, Hop> hops(Route route) {
        return Values.indexed(route.links(), (index, link) -> new HopBuilder().setIndex(index).setLink(link).build());
    }

    static Map<SegmentKey, org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.segments.Segment> segments(
            Route route) {
        return Values.indexed(route.segments(), (index, segment) -> switch (segment) {
            case Segment.ToNode to -> new SegmentBuilder().setIndex(index).setNode(to.node()).build();
            case Segment.OverLink over -> new SegmentBuilder().setIndex(index).setLink(over.link()).build();
        });
    }

    /** Returns the segments that an operator gave in a field. */
    static List<Segment> given(String field, Segments list) {
        if (list.nonnullSegment().values().stream()
                .anyMatch(segment -> (segment.getNode() == null) == (segment.getLink() == null))) {
            throw new InvalidInputException(field + ": each segment needs either a node or a link");
        }
        return segmentsOf(list);
    }

    static List<Segment> segmentsOf(Segments list) {
        return Values.inOrder(list.nonnullSegment(), segment -> segment.getIndex())
            .<Segment>map(segment -> segment.getNode() == null ? new Segment.OverLink(segment.getLink())
                : new Segment.ToNode(segment.getNode())).toList();
    }
}
