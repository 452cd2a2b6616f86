/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.api.Units;
import org.wayline.controller.intent.Rehearsal;
import org.wayline.controller.network.Survey;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.planning.Loads;

/**
 * The traffic that a network is offered.
 *
 * @param offers the demands
 * @param unexplainedKbps the measured load that is no intent's, by link. Its ends are unknown, so it never moves
 * @param warnings what was left out or assumed
 */
public record Workload(List<Offer> offers, Map<String, Long> unexplainedKbps, List<String> warnings) {
    private static final int MOST_WARNINGS = 20;

    public Workload {
        offers = List.copyOf(offers);
        unexplainedKbps = Map.copyOf(unexplainedKbps);
        warnings = List.copyOf(warnings);
    }

    static Workload of(Survey survey, DemandSource source) {
        var books = survey.books();
        var warnings = new ArrayList<String>();
        if (source == DemandSource.CONFIGURED) {
            var offers = ConfiguredDemands.carried(ConfiguredDemands.of(survey, warnings), books, warnings);
            return new Workload(offers, Map.of(), warnings.size() <= MOST_WARNINGS ? warnings
                : Stream.concat(warnings.stream().limit(MOST_WARNINGS),
                    Stream.of("and " + (warnings.size() - MOST_WARNINGS) + " more warnings")).toList());
        }
        var observed = MeasuredDemands.observation(survey);
        var offers = MeasuredDemands.of(observed, books);
        var rest = MeasuredDemands.unexplained(observed, books.scene(), loads(offers, books, Set.of()));
        rest.values().stream().max(Comparator.naturalOrder()).ifPresent(most -> warnings.add("links carry up to "
            + Units.bandwidth(most) + " that belongs to no intent; it is taken to stay on them"));
        return new Workload(offers, rest, warnings);
    }

    static Loads loads(List<Offer> offers, Rehearsal books, Set<String> failedNodes) {
        return Loads.of(books.scene().graph(), offers.stream().flatMap(offer -> offer.routed(books)).toList(),
            failedNodes);
    }

    /** Returns this traffic on other books, in which other policies may carry it. */
    Workload carriedBy(Rehearsal books, DemandSource source) {
        return source == DemandSource.MEASURED ? this : new Workload(
            ConfiguredDemands.carried(offers.stream().map(Offer::demand).toList(), books, new ArrayList<>()),
            unexplainedKbps, warnings);
    }

    Workload times(double factor) {
        return new Workload(
            offers.stream().map(offer -> offer.withRate(Math.round(offer.demand().bandwidthKbps() * factor))).toList(),
            unexplainedKbps, warnings);
    }

    /** Returns the load that is no demand's. */
    Reservations fixed(Rehearsal books) {
        return books.scene().reservations().plus(unexplainedKbps);
    }

    Usage on(Rehearsal books) {
        return new Usage(books.scene().graph(), fixed(books), loads(offers, books, Set.of()));
    }
}
