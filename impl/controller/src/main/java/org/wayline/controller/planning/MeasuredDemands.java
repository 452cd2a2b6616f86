/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.controller.intent.Rehearsal;
import org.wayline.controller.intent.Scene;
import org.wayline.controller.network.Survey;
import org.wayline.engine.planning.Loads;

/** The traffic that a source's flow counters see entering each intent. */
final class MeasuredDemands {
    private MeasuredDemands() {
    }

    static Observation observation(Survey survey) {
        var observed = survey.observed().orElseThrow(() -> new InvalidInputException(
            "demand-source: 'measured' needs a network that a source reports, and this one is imported"));
        observed.stale().ifPresent(why -> {
            throw new InvalidInputException("demand-source: 'measured' needs fresh measurements, but " + why);
        });
        return observed;
    }

    /** A service chain's walk is no segment list, so its traffic is left to {@link #unexplained}. */
    static List<Offer> of(Observation observed, Rehearsal books) {
        return observed.traffic().entrySet().stream()
            .filter(rate -> rate.getValue() > 0 && rate.getKey().intent().kind() != IntentKind.SERVICE_CHAIN)
            .flatMap(rate -> books.get(rate.getKey().intent())
                .flatMap(tracked -> tracked.deployment(rate.getKey().intent(), books.scene()))
                .map(ends -> new Offer(new Demand(name(rate.getKey()), ends.source(), ends.destination(),
                    Math.min(rate.getValue(), Link.MAX_KBPS)), Optional.of(rate.getKey()))).stream())
            .sorted(Comparator.comparing(offer -> offer.demand().id())).toList();
    }

    /** Returns the kbit/s that each link is measured to carry beyond its demands and reservations. */
    static Map<String, Long> unexplained(Observation observed, Scene scene, Loads demands) {
        var rest = new HashMap<String, Long>();
        for (int link = 0; link < scene.graph().linkCount(); link++) {
            var id = scene.graph().link(link).id();
            long kbps = observed.telemetry().getOrDefault(id, LinkTelemetry.NONE).value(LinkTelemetry.Quantity.LOAD)
                .orElse(0) - Math.round(demands.kbps(link)) - scene.reservations().reservedKbps(link);
            if (kbps > 0) {
                rest.put(id, kbps);
            }
        }
        return rest;
    }

    private static String name(Aggregate part) {
        var intent = part.intent();
        return (intent.kind() == IntentKind.SR_POLICY ? intent.name() : intent.toString())
            + part.trafficClass().map(name -> " " + name.name().toLowerCase(Locale.ROOT)).orElse("");
    }
}
