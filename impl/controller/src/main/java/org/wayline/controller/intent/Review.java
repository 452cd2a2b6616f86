/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Link;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.lsp.PlacedLsp;
import org.wayline.engine.traffic.Traffic;

/** Looks for better routes on one observation. Links whose measurements are stale are neither left nor taken. */
final class Review {
    /** The delay that marks a stale link. Searches avoid it, and a route that crosses it gives itself away. */
    private static final long STALE_MICROS = 1_000_000_000;

    private final Ledger ledger;
    private final Graph measured;
    private final Graph unqueued;

    Review(Ledger ledger, Observation observation) {
        this.ledger = ledger;
        UnaryOperator<Link> mark = link -> isStale(observation.telemetry().getOrDefault(link.id(), LinkTelemetry.NONE))
            ? link.toBuilder().delayMicros(STALE_MICROS).lossPpm(Link.TOTAL_LOSS_PPM).build() : link;
        measured = Structure.remeasure(ledger.scene().graph(), mark);
        unqueued = Structure.remeasure(ledger.scene().traffic().orElseThrow().graph(), mark);
    }

    /** Returns all traffic, with the books as they are now. */
    Traffic traffic() {
        return ledger.scene().traffic().orElseThrow().on(unqueued);
    }

    /** Returns a part's routes with their values, unless they are broken or stale. */
    Optional<Placement> rate(IntentId id, Intent part, List<Route> routes) {
        return part.verify(ledger.sceneWithoutReservation(id).on(measured, unqueued).within(Margin.UNBOUNDED), routes)
            instanceof Outcome.Found<Placement> found ? Optional.of(found.path()).filter(Review::isFresh)
            : Optional.empty();
    }

    /** Returns whether a part that has no routes could have some. */
    boolean findsPath(Aggregate aggregate, Intent part) {
        return propose(scene(aggregate), part, () -> ledger.placedLsps(any -> true)).isPresent();
    }

    /** Returns where a part would really gain by moving, with the books as they are now. */
    Optional<Better> findBetter(Aggregate aggregate, Intent part, List<Route> routes) {
        var scene = scene(aggregate);
        var present = rate(aggregate.intent(), part, routes);
        if (present.isEmpty()) {
            return Optional.empty();
        }
        var carrying = part.weighsTraffic() ? rate(aggregate.intent(), part, ledger.traffic().carrying(aggregate))
            : present;
        return propose(scene.within(Margin.CAUTIOUS), part, List::of)
            .filter(proposed -> !proposed.routes().equals(routes))
            .flatMap(proposed -> carrying.flatMap(real -> part.gain(scene, real, proposed))
                // Another split would be hashed no better, so it must also beat the present weights.
                .filter(reason -> proposed.rated().size() == 1
                    || part.gain(scene, present.orElseThrow(), proposed).isPresent())
                .or(() -> relief(scene, part, routes, proposed)).map(reason -> new Better(proposed, reason)));
    }

    /** To come back within a bound is a gain, however small. */
    private static Optional<String> relief(Scene scene, Intent part, List<Route> routes, Placement proposed) {
        return part.verify(scene, routes) instanceof Outcome.NoPath<Placement> over
            && part.verify(scene.within(Margin.CAUTIOUS), proposed.routes()) instanceof Outcome.Found
            ? Optional.of(over.reason()) : Optional.empty();
    }

    private Scene scene(Aggregate aggregate) {
        return ledger.sceneWithout(aggregate.intent(), aggregate.trafficClass()::equals).on(measured, unqueued);
    }

    private static Optional<Placement> propose(Scene scene, Intent part, Supplier<List<PlacedLsp>> movable) {
        return part.plan(scene, movable) instanceof Outcome.Found<Plan> found
            ? Optional.of(found.path().placement()).filter(Review::isFresh) : Optional.empty();
    }

    private static boolean isFresh(Placement placement) {
        return placement.rated().stream().allMatch(route -> route.delayMicros() < STALE_MICROS);
    }

    /** Loss is left out: a link without traffic may give no samples of it. */
    private static boolean isStale(LinkTelemetry telemetry) {
        return Stream.of(LinkTelemetry.Quantity.DELAY, LinkTelemetry.Quantity.LOAD).map(telemetry.readings()::get)
            .anyMatch(reading -> reading != null && reading.stale());
    }

    /** Better routes for one part, and the reason in words. */
    record Better(Placement placement, String reason) {
    }
}
