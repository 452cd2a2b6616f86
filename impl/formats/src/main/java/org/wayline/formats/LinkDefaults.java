/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.wayline.api.Units;
import org.wayline.api.network.Coordinates;
import org.wayline.api.network.Link;

/** Fills in what a file leaves out about its links, and warns of every such value. */
final class LinkDefaults {
    /** Light in fibre travels at about two thirds of its speed in vacuum. */
    static final int FIBRE_MICROS_PER_KM = 5;

    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final long CAPACITY_KBPS = 1_000_000;
    private static final long DELAY_MICROS = 1000;

    private final List<Arc> arcs;
    private final Warnings warnings;

    private record Assumed(long value, String warning) {
    }

    LinkDefaults(List<Arc> arcs, Warnings warnings) {
        this.arcs = arcs;
        this.warnings = warnings;
    }

    List<Link> links() {
        var capacity = assume("no capacity is given", stated(Metric.CAPACITY), CAPACITY_KBPS, Units::bandwidth);
        var delay = assume("neither a delay nor both ends' coordinates are given",
            arc -> arc.draft().get(Metric.DELAY).or(() -> fibreDelayMicros(arc)), DELAY_MICROS, Units::delay);
        var igp = assume("no IGP metric is given", stated(Metric.IGP), 1, Long::toString);
        var loss = new Assumed(0, "no loss is given, so 0% is assumed");
        var derived = "no delay is given, so it is derived from coordinates: the great circle, at "
            + FIBRE_MICROS_PER_KM + " us per km";

        var links = new ArrayList<Link>();
        for (var arc : arcs) {
            var link = Link.builder(arc.id(), arc.source().id(), arc.destination().id()).up(arc.draft().up())
                .capacityKbps(value(arc, Metric.CAPACITY, capacity))
                .delayMicros(value(arc, Metric.DELAY,
                    fibreDelayMicros(arc).map(micros -> new Assumed(micros, derived)).orElse(delay)))
                .igpMetric(value(arc, Metric.IGP, igp))
                .lossPpm(value(arc, Metric.LOSS, loss))
                .reservablePercent(arc.draft().reservablePercent()).grade(arc.draft().grade());
            arc.draft().get(Metric.TE).ifPresent(link::teMetric);
            arc.draft().te().copy(link, arc.wayBack());
            links.add(link.build());
        }
        return links;
    }

    private static Function<Arc, Optional<Long>> stated(Metric metric) {
        return arc -> arc.draft().get(metric);
    }

    /** The median makes a link of which nothing is known neither a bottleneck nor a shortcut. */
    private Assumed assume(String gap, Function<Arc, Optional<Long>> known, long fallback, LongFunction<String> words) {
        var values = arcs.stream().map(known).flatMap(Optional::stream).sorted().toList();
        long value = values.isEmpty() ? fallback : values.get((values.size() - 1) / 2);
        return new Assumed(value, gap + ", so " + words.apply(value) + " is assumed"
            + (values.isEmpty() ? "" : ", the median of the other links"));
    }

    private long value(Arc arc, Metric metric, Assumed assumed) {
        return arc.draft().get(metric).orElseGet(() -> {
            warnings.add(assumed.warning(), "link", Errors.quote(arc.id()));
            return assumed.value();
        });
    }

    private static Optional<Long> fibreDelayMicros(Arc arc) {
        return arc.source().location().flatMap(from -> arc.destination().location()
            .map(to -> Math.round(greatCircleKm(from, to) * FIBRE_MICROS_PER_KM)));
    }

    /** The haversine formula. */
    private static double greatCircleKm(Coordinates from, Coordinates to) {
        double northward = Math.sin(Math.toRadians(to.latitude() - from.latitude()) / 2);
        double eastward = Math.sin(Math.toRadians(to.longitude() - from.longitude()) / 2);
        double haversine = northward * northward + eastward * eastward
            * Math.cos(Math.toRadians(from.latitude())) * Math.cos(Math.toRadians(to.latitude()));
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
