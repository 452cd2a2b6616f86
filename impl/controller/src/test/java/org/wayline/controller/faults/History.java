/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Link;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.network.Creation;
import org.wayline.controller.network.IntentView;
import org.wayline.controller.network.StoreException;

/** A seeded run of edits and faults, and the checks that follow it. */
final class History {
    private static final int STEPS = 20;

    private final List<Object[]> log = new ArrayList<>();

    /** What the operator was last told of each intent, or did to it. It is absent while the outcome is unknown. */
    private final Map<IntentId, Optional<Intent>> promised = new HashMap<>();
    private final Set<IntentId> raced = new HashSet<>();
    private final List<Throwable> surprises = new ArrayList<>();
    private final Dice dice;
    private final World world;
    private boolean faulty = true;

    History(long seed) {
        dice = new Dice(new SplittableRandom(seed));
        world = new World(dice);
    }

    /** Returns the intents as they were shown once the history had settled. */
    Collection<IntentView> run() {
        note(world.live ? "live" : "imported", Audit.describe(world.network()), world.instances);
        world.settle();
        world.store.fault = this::beforeCommit;
        world.stateFault = () -> strikes(40, "writing the state fails");
        for (int step = 0; step < STEPS; step++) {
            step();
            if (!dice.oneIn(3)) {
                work();
            }
        }
        faulty = false;
        work();
        note("the last acknowledgements arrive in any order, and all settles");
        world.driver.program(() -> false);
        world.driver.acknowledgements.shuffle(dice.random());
        world.settle();
        check();
        final var settled = world.state.intents(World.NAME).values();
        checkRestart();
        checkRemoval();
        return settled;
    }

    private void step() {
        switch (dice.random().nextInt(23)) {
            case 0, 1, 2, 3, 4, 5 -> create(dice.id());
            case 6 -> delete(dice.id());
            case 7, 8 -> edit(dice.id());
            case 9, 10, 11, 12 -> changeLink(world.links.get(dice.of(List.copyOf(world.links.keySet()))));
            case 13 -> revise(dice.plan(dice.oneIn(3)));
            case 14, 15 -> act("some events arrive", () -> world.events.runSome(dice.random()));
            case 16 -> act("some acknowledgements arrive", () -> world.driver.acknowledgements.runSome(dice.random()));
            case 17 -> act("time passes", () -> {
                world.reloads.drain();
                world.calls.drain();
                world.report();
            });
            case 18 -> restartDevice(dice.of(Dice.NODES));
            case 19, 20 -> upsetDriver();
            case 21 -> changeInstances();
            default -> act("the controller is killed", world::restart);
        }
    }

    private void work() {
        act("the writer runs, and the driver sends", world.writers::drain);
        world.driver.program(() -> dice.oneIn(4));
        promised.keySet().removeAll(raced);
        raced.clear();
        world.excused = false;
    }

    private void create(IntentId id) {
        var intent = dice.intent(id.kind());
        var options = new Creation.Options(!dice.oneIn(4), !dice.oneIn(6));
        note("create", id, intent, options);
        ask(Set.of(id), () -> world.service.create(World.NAME, id, intent, options),
            creation -> creation.state().ifPresent(any -> promised.put(id, Optional.of(intent))));
    }

    private void delete(IntentId id) {
        note("delete", id);
        ask(Set.of(id), () -> world.service.delete(World.NAME, id), any -> promised.put(id, Optional.empty()));
    }

    private void revise(Map<IntentId, Optional<Intent>> plan) {
        note("revise", plan);
        ask(plan.keySet(), () -> world.service.revise(World.NAME, survey -> plan), any -> promised.putAll(plan));
    }

    private void edit(IntentId id) {
        var intent = dice.oneIn(3) ? Optional.<Intent>empty() : Optional.of(dice.intent(id.kind()));
        note("edit", id, intent);
        world.store.configure(World.NAME, id, intent);
        promised.put(id, intent);
    }

    private void changeLink(Link link) {
        var changed = (link.up() && dice.oneIn(2) ? link.toBuilder().capacityKbps(dice.capacity())
            : link.toBuilder().up(!link.up())).build();
        note("link", changed.id(), changed.up() ? changed.capacityKbps() : "down");
        world.change(changed);
    }

    private void changeInstances() {
        world.instances = dice.instances();
        note("instances", world.instances);
        world.configure();
    }

    private void restartDevice(String node) {
        act("device " + node + " restarts", () -> world.driver.restartDevice(node));
    }

    private void upsetDriver() {
        if (world.hasDriver && dice.oneIn(2)) {
            world.slowDriver = !world.slowDriver;
            note("the driver is slow:", world.slowDriver);
        } else {
            act(world.hasDriver ? "the driver goes" : "the driver comes", world::toggleDriver);
        }
    }

    private <T> void ask(Set<IntentId> ids, Supplier<CompletableFuture<T>> request, Consumer<T> acknowledged) {
        request.get().whenComplete((answer, failure) -> {
            if (failure == null) {
                acknowledged.accept(answer);
            } else if (failure.getCause() instanceof StoreException) {
                promised.keySet().removeAll(ids);
            } else if (!(failure.getCause() instanceof InvalidInputException)) {
                surprises.add(failure);
            }
        });
    }

    private OptionalInt beforeCommit(int writes) {
        if (faulty && dice.oneIn(20)) {
            var id = dice.id();
            note("just before a commit:");
            edit(id);
            raced.add(id);
        }
        return strikes(10, "a commit is cut") ? OptionalInt.of(dice.random().nextInt(writes + 1)) : OptionalInt.empty();
    }

    private boolean strikes(int chances, String fault) {
        boolean strikes = faulty && dice.oneIn(chances);
        if (strikes) {
            note(fault);
            world.excused = true;
        }
        return strikes;
    }

    private void check() {
        assertEquals(List.of(), surprises);
        promised.forEach((id, intent) ->
            assertEquals(intent, Optional.ofNullable(world.intents().get(id)), () -> "acknowledged: " + id));
        new Audit(world).check();
    }

    /** What is right is neither moved nor written again. */
    private void checkRestart() {
        final var before = Map.copyOf(world.devices);
        act("the controller is killed at rest", world::restart);
        world.settle();
        check();
        assertEquals(before, world.devices, "a restart moved an intent");
        assertEquals(0, world.driver.writes, "a restart rewrote the devices");
    }

    private void checkRemoval() {
        List.copyOf(world.intents().keySet()).forEach(this::delete);
        world.settle();
        assertEquals(Map.of(), world.intents());
        check();
        world.service.deleteNetwork(World.NAME, false);
        world.settle();
        assertEquals(Set.of(), world.store.names());
        assertEquals(Map.of(), world.state.networks);
    }

    private void act(String what, Runnable action) {
        note(what);
        action.run();
    }

    private void note(Object... words) {
        log.add(words);
    }

    @Override
    public String toString() {
        return log.stream().map(words -> Stream.of(words).map(String::valueOf).collect(Collectors.joining(" ")))
            .collect(Collectors.joining("\n"));
    }
}
