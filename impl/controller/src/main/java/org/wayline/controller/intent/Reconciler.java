/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.device.Observation;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.request.ChainSettings;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Graph;

/**
 * Keeps the intents of one network on paths that meet them.
 *
 * <p>It is level-triggered: given a new snapshot, it checks each intent's routes against it, senior first, and
 * recomputes only those that no longer hold. Healthy intents are booked before any is recomputed, so a repair never
 * takes their bandwidth. On a live network, a {@link Follower} then moves those that hold but could do better. Not
 * thread-safe: a network has one writer.
 */
public final class Reconciler {
    private static final IntentId NAMELESS = new IntentId(IntentKind.LSP, "");

    private final Ledger ledger;
    private final Placer placer;
    private final Repairs repairs;
    private final Follower follower;
    private final RouterBooks routers;
    private long nextSeniority;

    /** Starts from what was stored. Routes that still hold are kept as they are. */
    public Reconciler(Scene unbooked, Map<IntentId, Intent> intents, Map<IntentId, StoredRoutes> stored) {
        this(new Ledger(unbooked), stored.values().stream().mapToLong(StoredRoutes::seniority).max().orElse(-1) + 1);
        var claims = new ArrayList<Claim>();
        new TreeMap<>(intents).forEach((id, intent) -> {
            var held = stored.get(id);
            claims.add(held == null ? new Claim(id, intent, nextSeniority++, List.of(), Optional.empty(), false)
                : new Claim(id, intent, held.seniority(), held.routes(), Optional.empty(), true));
        });
        audit(claims, this::check);
    }

    private Reconciler(Ledger ledger, long nextSeniority) {
        this.ledger = ledger;
        this.nextSeniority = nextSeniority;
        placer = new Placer(ledger);
        repairs = new Repairs(ledger, placer);
        follower = new Follower(ledger, id -> repairs.repair(Claim.of(id, ledger.get(id).orElseThrow())));
        routers = new RouterBooks(ledger, repairs::repair);
    }

    public Rehearsal rehearse() {
        return new Rehearsal(copy());
    }

    Reconciler copy() {
        return new Reconciler(ledger.copy(), nextSeniority);
    }

    public Scene scene() {
        return ledger.scene();
    }

    public Optional<Tracked> get(IntentId id) {
        return ledger.get(id);
    }

    public Set<IntentId> ids() {
        return ledger.ids();
    }

    /** Returns the intents that may have changed since the last call. */
    public List<IntentId> drainTouched() {
        return ledger.drainTouched();
    }

    /** Computes a plan for an intent that is not stored, and changes nothing. */
    public Outcome<Plan> preview(Intent intent) {
        return placer.plan(NAMELESS, intent);
    }

    /**
     * Places a new or changed intent. Invalid input changes nothing, and neither does "no path" unless the intent is
     * to keep trying.
     */
    public Outcome<Plan> admit(IntentId id, Intent intent, boolean keepTrying) {
        var kept = keep(id, intent);
        if (kept.isPresent()) {
            return new Outcome.Found<>(Plan.of(kept.orElseThrow()));
        }
        var outcome = placer.plan(id, intent);
        if (outcome instanceof Outcome.Found<Plan> found) {
            intent.admitted(ledger.sceneWithoutReservation(id), found.path().placement());
            replace(id, intent, claim -> repairs.enter(claim, found));
        } else if (keepTrying) {
            configure(id, intent);
        }
        return outcome;
    }

    /** Takes an intent that is already configured. Whatever is wrong with it shows in its standing. */
    public void configure(IntentId id, Intent intent) {
        if (keep(id, intent).isEmpty()) {
            replace(id, intent, repairs::repair);
        }
    }

    /** Configures some intents and removes others. Removals come first, so that the rest can use what they free. */
    public void revise(Map<IntentId, Optional<Intent>> intents) {
        intents.keySet().stream().filter(id -> intents.get(id).isEmpty()).forEach(this::remove);
        intents.forEach((id, intent) -> intent.ifPresent(present -> configure(id, present)));
    }

    public void remove(IntentId id) {
        boolean freesBandwidth = ledger.standsInTheWay(id);
        ledger.remove(id);
        if (freesBandwidth) {
            retryForBandwidth();
        }
    }

    /** Takes the LSPs that routers own: those that are new or changed, and the names of those that are gone. */
    public void takeFromRouters(List<RouterLsp> reported, List<String> gone) {
        var lost = gone.stream().map(name -> new IntentId(IntentKind.ROUTER_LSP, name)).toList();
        final var before = Stream.concat(lost.stream(), reported.stream().map(RouterLsp::id))
            .filter(ledger::holdsBandwidth).collect(Collectors.toMap(Function.identity(), ledger::booking));
        lost.forEach(routers::remove);
        routers.enter(reported);
        if (reported.stream().anyMatch(routers::isCrowded)) {
            update(scene().graph(), scene().profiles());
        } else if (before.keySet().stream().anyMatch(id -> !ledger.booking(id).equals(before.get(id)))) {
            retryForBandwidth();
        }
    }

    public RouterRequests routerRequests() {
        return new RouterRequests(ledger, routers);
    }

    /** Moves the chosen SR policies and LSPs to cheaper paths, or only says which would move. */
    public Reoptimization reoptimize(Predicate<IntentId> chosen, boolean preview) {
        var done = Reoptimization.run(ledger, chosen, preview);
        if (!preview && !done.moves().isEmpty()) {
            retryForBandwidth();
        }
        return done;
    }

    /** Moves to a later snapshot, and repairs the intents that it breaks. */
    public void update(Graph graph, ClassProfiles profiles) {
        update(graph, profiles, scene().chaining().settings());
    }

    public void update(Graph graph, ClassProfiles profiles, ChainSettings chains) {
        audit(reopen(graph, profiles, chains), this::check);
        routers.improve();
    }

    /**
     * Moves to a snapshot that a source reported, repairs the intents that it breaks, and follows its measurements.
     *
     * @param graph the observation's network, with the operator's overrides
     */
    public void observe(Graph graph, Observation observation, Instant now) {
        boolean restructured = Structure.differs(scene().network(), graph.network());
        boolean stale = observation.stale().isPresent();
        ledger.measure(graph, observation, now);
        audit(reopen(graph, scene().profiles(), scene().chaining().settings()),
            restructured ? this::check : claim -> recheck(claim, stale));
        if (stale) {
            follower.pause();
        } else {
            if (restructured) {
                routers.improve();
            }
            follower.follow(observation, now);
        }
    }

    /** Moves to a snapshot that only lacks some links, given all intents that cross them. */
    void lose(Graph graph, List<IntentId> crossing) {
        final var claims = crossing.stream().map(id -> Claim.of(id, ledger.get(id).orElseThrow())).toList();
        crossing.forEach(ledger::remove);
        ledger.narrow(graph);
        audit(claims, this::check);
    }

    private List<Claim> reopen(Graph graph, ClassProfiles profiles, ChainSettings chains) {
        return ledger.reopen(Scene.unbooked(graph, profiles, scene().chaining().reopened(graph, chains))).entrySet()
            .stream().map(entry -> Claim.of(entry.getKey(), entry.getValue())).toList();
    }

    /** Repairs what the check, which books the rest, returns. */
    private void audit(List<Claim> claims, Function<Claim, Optional<Claim>> check) {
        var broken = new ArrayList<Claim>();
        claims.stream().sorted(Comparator.comparing(Claim::precedence).thenComparing(Claim::id))
            .forEachOrdered(claim -> check.apply(claim).ifPresent(broken::add));
        broken.forEach(repairs::repair);
    }

    private Optional<Claim> check(Claim claim) {
        return claim.routes().isEmpty() ? Optional.of(claim)
            : book(claim, claim.intent().tolerate(scene(), claim.routes()));
    }

    /** Checks against new measurements alone. What has no path stays so, until the follower has seen one last. */
    private Optional<Claim> recheck(Claim claim, boolean stale) {
        var before = claim.before().orElseThrow();
        if (!stale && before instanceof Standing.Placed placed) {
            return book(claim, placed.placement().remeasured(claim.intent(), scene()));
        }
        ledger.put(claim.id(), claim.standing(before));
        return Optional.empty();
    }

    private Optional<Claim> book(Claim claim, Outcome<Placement> verdict) {
        return switch (verdict) {
            case Outcome.Found<Placement> found -> {
                ledger.put(claim.id(), claim.standing(new Standing.Placed(found.path(), claim.movedBecause())));
                yield Optional.empty();
            }
            case Outcome.NoPath<Placement> none -> {
                claim.intent().remnant(scene(), claim.routes()).ifPresent(left ->
                    ledger.put(claim.id(), claim.standing(new Standing.Placed(left, claim.movedBecause()))));
                yield Optional.of(claim.because(none.reason()));
            }
        };
    }

    /** Leaves an intent on its routes if the change, such as another colour, has no bearing on them. */
    private Optional<Placement> keep(IntentId id, Intent intent) {
        var held = ledger.get(id).filter(tracked -> tracked.isMet() && tracked.intent().asksSamePathAs(intent));
        held.ifPresent(tracked -> ledger.put(id, new Tracked(intent, tracked.seniority(), tracked.standing())));
        return held.flatMap(Tracked::placement);
    }

    private void replace(IntentId id, Intent intent, Consumer<Claim> placing) {
        boolean freesBandwidth = ledger.standsInTheWay(id) || intent.movesOthers();
        var held = ledger.get(id);
        placing.accept(new Claim(id, intent, held.map(Tracked::seniority).orElseGet(() -> nextSeniority++), List.of(),
            held.flatMap(Tracked::placement).map(placement -> "its request changed"), false));
        if (freesBandwidth) {
            retryForBandwidth();
        }
    }

    private void retryForBandwidth() {
        for (var id : ledger.unmet()) {
            if (ledger.mayWaitForOthers(id)) {
                repairs.repair(Claim.of(id, ledger.get(id).orElseThrow()));
            }
        }
        routers.improve();
    }
}
