/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.lsp.PlacedLsp;

/** What an operator asked for. Each kind says how to place itself, and whether a placement still holds. */
public sealed interface Intent permits PathIntent, QosIntent, ChainIntent, InvalidIntent {
    /**
     * Finds the best placement that meets all of this intent.
     *
     * @param scene the network, without this intent's own reservation
     * @param others the other LSPs, which a plan may move if this intent allows it
     * @throws InvalidInputException if the intent names a node or an algorithm that does not exist
     */
    Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others);

    /** Returns the routes with their present values, or the reason that they no longer meet this intent. */
    Outcome<Placement> verify(Scene scene, List<Route> routes);

    /** Verifies routes that are in use. On a live network they may be a little over a bound, as noise can make them. */
    default Outcome<Placement> tolerate(Scene scene, List<Route> routes) {
        var exact = verify(scene, routes);
        return exact instanceof Outcome.NoPath && scene.isLive()
            && verify(scene.within(Margin.TOLERANT), routes) instanceof Outcome.Found<Placement> found ? found : exact;
    }

    /** Returns the parts that move each on its own, by class and in class order. */
    default Map<Optional<TrafficClass>, Intent> parts(ClassProfiles profiles) {
        return Map.of(Optional.empty(), this);
    }

    /** Returns in words why a part should leave a placement that holds for another, if that is a real gain. */
    default Optional<String> gain(Scene scene, Placement present, Placement proposed) {
        return Optional.empty();
    }

    /** Returns whether this intent's paths depend on the traffic that links carry. */
    default boolean weighsTraffic() {
        return false;
    }

    /** Returns what still holds of routes that do not as a whole. It stays booked until they are repaired. */
    default Optional<Placement> remnant(Scene scene, List<Route> routes) {
        return Optional.empty();
    }

    /** Replaces routes that no longer hold, keeping what it can of them. */
    default Outcome<Plan> repair(Scene scene, Supplier<List<PlacedLsp>> others, List<Route> routes) {
        return plan(scene, others);
    }

    /** Returns whether another intent differs from this one only in what has no bearing on the path. */
    default boolean asksSamePathAs(Intent other) {
        return false;
    }

    /** Returns what the devices are to do for this intent, given its routes. */
    Deployment deployment(IntentId id, List<Route> routes, Scene scene);

    default Constraints constraints() {
        return Constraints.NONE;
    }

    /** Tells this intent's algorithm, which may learn from it, where the intent was first placed. */
    default void admitted(Scene before, Placement placement) {
    }

    /** Returns whether a driver is told this intent's routes. */
    default boolean isDeployed() {
        return true;
    }

    /** Returns whether a driver is told of this intent also while it has no routes, so as to drop its packets. */
    default boolean blocksWithoutPath() {
        return false;
    }

    /** Returns the kbit/s that this intent books on each link, given its routes. */
    default Map<String, Long> booking(Graph graph, List<Route> routes) {
        return Map.of();
    }

    /** Returns the bandwidth that this intent reserves from end to end. */
    default long bandwidthKbps() {
        return 0;
    }

    /** Returns whether planning is one search of the default algorithm, without the constraints that slow it. */
    default boolean isPlainSearch() {
        return false;
    }

    /** Returns whether placing this intent may move others. */
    default boolean movesOthers() {
        return false;
    }
}
