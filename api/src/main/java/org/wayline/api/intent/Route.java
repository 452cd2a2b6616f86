/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.intent;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Segment;
import org.wayline.api.result.WeightedPath;

/**
 * One way that an intent's traffic takes. An explicit path is a list of adjacency segments.
 *
 * @param trafficClass the class that takes it, in a QoS policy
 * @param weight the percentage of the intent's flows, or of the class's, that take it
 * @param segments the way, first to last
 * @param instance the instance at its end, in a service chain; a chain has one route for each leg
 */
public record Route(Optional<TrafficClass> trafficClass, int weight, List<Segment> segments,
        Optional<String> instance) {
    public Route {
        requireNonNull(trafficClass);
        segments = List.copyOf(segments);
        requireNonNull(instance);
    }

    public Route(Optional<TrafficClass> trafficClass, int weight, List<Segment> segments) {
        this(trafficClass, weight, segments, Optional.empty());
    }

    /** Returns a route that carries all of an intent's traffic. */
    public static Route of(List<Segment> segments) {
        return new Route(Optional.empty(), WeightedPath.TOTAL_WEIGHT, segments);
    }

    /** Returns an explicit path as segments. */
    public static List<Segment> over(List<String> links) {
        return links.stream().<Segment>map(Segment.OverLink::new).toList();
    }

    /** Returns the links that the adjacency segments name: for an explicit path, all its links. */
    public List<String> links() {
        return segments.stream().filter(Segment.OverLink.class::isInstance)
            .map(segment -> ((Segment.OverLink) segment).link()).toList();
    }
}
