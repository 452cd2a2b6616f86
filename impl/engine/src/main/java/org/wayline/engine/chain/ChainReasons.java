/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.Names;
import org.wayline.api.network.Instance;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.result.ChainPath;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Reasons;

/** Why an instance cannot be used, and why a chain has no path whatever its bound and its bandwidth. */
public final class ChainReasons {
    private static final int MOST_LISTED = 16;

    private ChainReasons() {
    }

    /** Returns why one more chain cannot use an instance, or nothing if it can. */
    public static Optional<String> whyUnusable(ChainScene scene, Instance instance) {
        return outage(scene, instance).or(() -> isFull(scene, instance)
                ? Optional.of("is full (it serves " + served(scene, instance) + " of "
                    + instance.capacity().orElseThrow() + " chains)") : Optional.empty())
            .map(cause -> "instance '" + instance.id() + "' " + cause);
    }

    /** Returns the answer for a chain that lacks an instance, or links to one, if that is so. */
    public static Optional<Outcome<ChainPath>> unreachable(ChainScene scene, ChainRequest request) {
        var stages = Stop.stages(scene, request);
        for (int step = 0; step < request.functions().size(); step++) {
            if (stages[step + 1].length == 0) {
                return Optional.of(lacking(scene, request.functions().get(step)));
            }
        }
        int stage = firstCutOff(scene, request, stages);
        if (stage == stages.length) {
            return Optional.empty();
        }
        var idle = new ChainScene(scene.graph(), scene.reservations(), Map.of(), scene.settings());
        boolean forCapacity = firstCutOff(idle, request, Stop.stages(idle, request)) == stages.length;
        var passed = request.functions().subList(0, stage - 1);
        return Optional.of(withUnusable(scene, request,
            Reasons.noPath(forCapacity ? Constraint.INSTANCE_CAPACITY : Constraint.CONNECTIVITY,
                "no working links lead from '" + request.source() + "' "
                + (passed.isEmpty() ? "" : "through '" + String.join("', '", passed) + "' ") + "to "
                + goal(request, stage))));
    }

    static boolean isFull(ChainScene scene, Instance instance) {
        return instance.capacity().isPresent() && served(scene, instance) >= instance.capacity().orElseThrow();
    }

    /** Returns the constraint that keeps chains off an unusable instance. */
    static Constraint binding(ChainScene scene, Instance instance) {
        return outage(scene, instance).isPresent() ? Constraint.FUNCTION : Constraint.INSTANCE_CAPACITY;
    }

    /** Adds to an answer without a path the instances that the search had to leave out. */
    static Outcome<ChainPath> withUnusable(ChainScene scene, ChainRequest request, Outcome<ChainPath> outcome) {
        var words = unusable(scene, request.functions());
        return outcome instanceof Outcome.NoPath<ChainPath> none && !words.isEmpty()
            ? new Outcome.NoPath<>(none.binding(), none.nearest(), none.reason() + "; " + words) : outcome;
    }

    /** Names where the leg to a stage must lead. */
    static String goal(ChainRequest request, int stage) {
        return (stage > request.functions().size() ? "'" + request.destination() + "'"
            : "a usable instance of '" + request.functions().get(stage - 1) + "'")
            + (request.symmetric() ? " and back" : "");
    }

    private static int served(ChainScene scene, Instance instance) {
        return scene.served().getOrDefault(instance.id(), 0);
    }

    private static Optional<String> outage(ChainScene scene, Instance instance) {
        return instance.outage().or(() -> scene.graph().network().nodeIndex(instance.node()) >= 0 ? Optional.empty()
            : Optional.of("is at the node '" + instance.node() + "', which the network lacks"));
    }

    private static Outcome<ChainPath> lacking(ChainScene scene, String function) {
        var all = scene.graph().network().instances();
        var own = all.stream().filter(instance -> instance.function().equals(function)).toList();
        if (own.isEmpty()) {
            return Reasons.noPath(Constraint.FUNCTION, Names.unknown("function", function, "instance of",
                all.stream().map(Instance::function).distinct().sorted().toList()).getMessage()
                .substring("function: ".length()));
        }
        boolean anyWorks = own.stream().anyMatch(instance -> outage(scene, instance).isEmpty());
        return Reasons.noPath(anyWorks ? Constraint.INSTANCE_CAPACITY : Constraint.FUNCTION,
            "no instance of '" + function + "' can be used: " + unusable(scene, List.of(function)));
    }

    private static String unusable(ChainScene scene, List<String> functions) {
        var causes = scene.graph().network().instances().stream()
            .filter(instance -> functions.contains(instance.function()))
            .flatMap(instance -> whyUnusable(scene, instance).stream()).toList();
        return causes.stream().limit(MOST_LISTED).collect(Collectors.joining("; "))
            + (causes.size() > MOST_LISTED ? "; and " + (causes.size() - MOST_LISTED) + " more cannot be used" : "");
    }

    /** Returns the first stage that no walk reaches, or the number of stages. */
    private static int firstCutOff(ChainScene scene, ChainRequest request, Stop[][] stages) {
        var distances = ChainCosts.of(scene, request.objective()).distances();
        var reached = List.of(stages[0]);
        for (int stage = 1; stage < stages.length; stage++) {
            var before = reached;
            reached = Stream.of(stages[stage]).filter(stop -> before.stream().anyMatch(last ->
                distances.to(stop.node())[last.node()] < Dijkstra.UNREACHABLE
                && (!request.symmetric() || distances.to(last.node())[stop.node()] < Dijkstra.UNREACHABLE))).toList();
            if (reached.isEmpty()) {
                return stage;
            }
        }
        return stages.length;
    }
}
