/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.ChainSettings;
import org.wayline.controller.intent.ClassProfiles;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.network.NetworkService;
import org.wayline.controller.network.Overrides;
import org.wayline.controller.network.Services;
import org.wayline.controller.network.Settings;
import org.wayline.controller.network.Threads;
import org.wayline.controller.network.Topology;

/** One network, its devices, and a controller that can be killed. Nothing happens but on the caller's thread. */
final class World {
    static final String NAME = "net";

    final MemoryStore store = new MemoryStore();
    final Map<IntentId, Deployment> devices = new TreeMap<>();
    /** The links as they really are. */
    final Map<String, Link> links = new TreeMap<>();
    final boolean live;
    List<Instance> instances;
    MemoryState state;
    NetworkService service;
    Backlog writers;
    Backlog events;
    Backlog reloads;
    /** The calls that the driver has not returned from. */
    Backlog calls;
    ModelDriver driver;
    boolean hasDriver = true;
    boolean slowDriver;
    BooleanSupplier stateFault = () -> false;
    /** Whether a fault was injected in the writer's present run, so that it has cause to fail. */
    boolean excused;

    private final NetworkSource source = given -> {
        sink = Optional.of(given);
        return () -> { };
    };
    private final Network imported;
    private Instant now = Instant.EPOCH;
    private Optional<NetworkSource.Sink> sink = Optional.empty();

    World(Dice dice) {
        live = dice.oneIn(4);
        dice.links().forEach(link -> links.put(link.id(), link));
        instances = dice.instances();
        imported = network();
        if (!live) {
            var edit = store.edit(NAME);
            edit.putTopology(new Topology(imported, Optional.empty(), 0, List.of()), List.of());
            edit.commit();
        }
        configure();
        restart();
    }

    Network network() {
        return new Network(Dice.NODES.stream().map(Node::of).toList(), List.copyOf(links.values()));
    }

    Map<IntentId, Intent> intents() {
        return store.configuration(NAME).orElseThrow().intents();
    }

    /** Kills the controller, with all that it had yet to do, and starts another. */
    void restart() {
        writers = new Backlog();
        events = new Backlog();
        reloads = new Backlog();
        calls = new Backlog();
        slowDriver = false;
        driver = new ModelDriver(devices);
        state = new MemoryState();
        state.fault = () -> stateFault.getAsBoolean();
        service = new NetworkService(new Services(store, state, () -> hasDriver ? List.of(driver) : List.of(),
            () -> now, new Threads(writers, this::call, this::reload, Duration.ZERO)));
        store.listener = (name, ids) -> events.execute(() -> service.configurationChanged(name, ids));
        service.load();
        service.pluginsChanged(List.of(source));
        report();
    }

    void toggleDriver() {
        hasDriver = !hasDriver;
        service.pluginsChanged(List.of(source));
    }

    /** Changes a link: a source reports that, or else the operator overrides it. */
    void change(Link link) {
        links.put(link.id(), link);
        if (live) {
            report();
        } else {
            configure();
        }
    }

    void configure() {
        var overrides = new HashMap<String, Overrides.ForLink>();
        var none = OptionalLong.empty();
        links.values().stream().filter(link -> !live && !imported.links().contains(link)).forEach(link ->
            overrides.put(link.id(), new Overrides.ForLink(Optional.of(link.up()), none, none,
                OptionalLong.of(link.capacityKbps()), OptionalLong.of(link.delayMicros()), none, none, Set.of(),
                Adjacency.UNKNOWN, OptionalInt.empty(), none, none, none)));
        store.configure(NAME, new Settings(new Overrides(Map.of(), overrides, List.of()), ClassProfiles.DEFAULTS,
            instances, ChainSettings.DEFAULTS));
    }

    void report() {
        now = now.plusSeconds(3);
        if (live) {
            sink.orElseThrow().report(NAME, Observation.of("model", network(), Optional.empty(), List.of()));
        }
    }

    /** Lets all that is under way end, with no further fault. */
    void settle() {
        slowDriver = false;
        if (!hasDriver) {
            toggleDriver();
        }
        int rounds = 0;
        do {
            assertTrue(rounds++ < 100, "it never settles");
            driver.program(() -> false);
        } while (Stream.of(calls, events, reloads, driver.acknowledgements, writers).anyMatch(Backlog::drain));
    }

    private void call(Runnable call) {
        if (slowDriver) {
            calls.execute(call);
        } else {
            call.run();
        }
    }

    private void reload(Runnable reload) {
        reloads.execute(excused ? reload : () -> fail("the writer failed without a fault"));
    }
}
