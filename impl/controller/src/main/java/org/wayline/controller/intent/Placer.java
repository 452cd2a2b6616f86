/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.request.Priorities;
import org.wayline.api.result.Outcome;
import org.wayline.engine.joint.Pairs;
import org.wayline.engine.joint.Preemption;
import org.wayline.engine.lsp.PlacedLsp;

/** Plans an intent among the others. It may move its partner in a disjoint group, or pre-empt lower priorities. */
final class Placer {
    private final Ledger ledger;

    Placer(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Plans a new or changed intent. Its partner moves if that makes the pair cheaper. */
    Outcome<Plan> plan(IntentId id, Intent intent) {
        var scene = ledger.sceneWithout(id);
        return amongOthers(id, intent, scene, intent.plan(scene, movable(id)), true);
    }

    /** Replaces an intent's routes. Its partner, which is healthy, moves only if it must. */
    Outcome<Plan> repair(IntentId id, Intent intent, List<Route> routes) {
        var scene = ledger.sceneWithout(id);
        return amongOthers(id, intent, scene, intent.repair(scene, movable(id), routes), false);
    }

    private Outcome<Plan> amongOthers(IntentId id, Intent intent, Scene scene, Outcome<Plan> alone,
            boolean seeksCheapestPair) {
        if (!intent.movesOthers() || !intent.isDeployed() || !(intent instanceof PathIntent path)) {
            return alone;
        }
        var met = alone instanceof Outcome.Found<Plan> found && found.path().placement().shortfall().isEmpty()
            ? Optional.of(found.path()) : Optional.<Plan>empty();
        var partner = partner(path, scene).filter(member -> member.intent().isDeployed());
        var outcome = alone;
        if (partner.isPresent() && (met.isEmpty() || seeksCheapestPair)) {
            var joint = jointly(path, partner.orElseThrow(), scene, met);
            if (joint instanceof Outcome.Found) {
                return joint;
            }
            outcome = alone instanceof Outcome.NoPath ? joint : alone;
        }
        return met.isPresent() ? outcome : preempt(id, path, scene).<Outcome<Plan>>map(Outcome.Found::new)
            .orElse(outcome);
    }

    private static Optional<Groups.Member> partner(PathIntent intent, Scene scene) {
        var members = scene.groups().around(intent.constraints());
        if (members.size() > 1) {
            throw new InvalidInputException("disjoint-group: '" + intent.constraints().group().orElseThrow().name()
                + "' already holds its two paths, " + members.getFirst().id() + " and " + members.getLast().id());
        }
        return members.stream().findAny();
    }

    private Outcome<Plan> jointly(PathIntent intent, Groups.Member partner, Scene withPartner, Optional<Plan> alone) {
        var scene = ledger.without(withPartner, partner.id());
        var own = scene.asked(intent.request());
        var other = scene.asked(partner.intent().request());
        var kinds = EnumSet.of(Groups.Member.kindOf(own), Groups.Member.kindOf(other));
        if (kinds.size() > 1) {
            throw new InvalidInputException("disjointness: " + partner.id() + " of the same group asks for "
                + Groups.Member.kindOf(other).name().toLowerCase(Locale.ROOT));
        }
        long present = ledger.get(partner.id()).flatMap(Tracked::placement).orElseThrow().cost();
        return Pairs.compute(scene.graph(), scene.reservations(), own, other, Groups.Member.kindOf(own)).map(pair -> {
            boolean proven = pair.first().proven();
            var moves = pair.second().segments().equals(partner.route().segments()) ? List.<Plan.Move>of()
                : List.of(new Plan.Move(partner.id(), Placement.of(scene.rate(other, pair.second()))));
            return alone.filter(plan -> plan.placement().cost() + present <= pair.first().cost() + pair.second().cost())
                .map(plan -> Plan.of(plan.placement(), plan.moves(), proven))
                .orElseGet(() -> Plan.of(Placement.of(scene.rate(own, pair.first())), moves, proven));
        });
    }

    private Optional<Plan> preempt(IntentId id, PathIntent intent, Scene scene) {
        int setup = intent.constraints().priorities().setup();
        if (intent.bandwidthKbps() == 0 || setup == Priorities.LOWEST || intent.constraints().standby().isPresent()) {
            return Optional.empty();
        }
        // Routers settle the priorities of their own LSPs when they signal.
        var weaker = ledger.bySeniority(ledger.ids()).stream().filter(other -> other.kind() != IntentKind.ROUTER_LSP
            && !other.equals(id) && ledger.holdsBandwidth(other) && hold(other) > setup).toList();
        var asked = scene.asked(intent.request());
        return Preemption.find(scene.graph(), scene.reservations(), asked,
            weaker.stream().map(other -> new Preemption.Holder(hold(other), ledger.booking(other))).toList())
            .map(found -> {
                var victims = found.victims().stream().map(weaker::get).toList();
                var freed = scene;
                for (var victim : victims) {
                    freed = ledger.without(freed, victim);
                }
                return new Plan(Placement.of(freed.rate(asked, found.path())), List.of(), victims, Optional.of(false));
            });
    }

    private int hold(IntentId id) {
        return ledger.get(id).orElseThrow().intent().constraints().priorities().hold();
    }

    private Supplier<List<PlacedLsp>> movable(IntentId id) {
        return () -> ledger.placedLsps(other -> !other.equals(id));
    }
}
