/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;
import org.wayline.api.request.TrafficClass;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.lsp.PlacedLsp;
import org.wayline.engine.sr.LinkLoads;
import org.wayline.engine.sr.Spread;

/** The intents of one network and the bandwidth that they hold. The two change together, so the books balance. */
final class Ledger {
    private final Map<IntentId, Tracked> entries = new HashMap<>();
    /** The kbit/s on each link, for the intents that book any. */
    private final Map<IntentId, Map<String, Long>> bookings = new HashMap<>();
    private final Set<IntentId> unmet = new HashSet<>();
    private final Set<IntentId> touched = new LinkedHashSet<>();
    private final TrafficBooks traffic;
    private Scene scene;
    private LinkLoads loads = LinkLoads.UNMEASURED;

    Ledger(Scene scene) {
        this.scene = scene;
        traffic = new TrafficBooks(scene.traffic());
    }

    /** Returns books of their own with the same entries, and no measured traffic. */
    Ledger copy() {
        var copy = new Ledger(traffic.all().isPresent() ? scene.live() : scene);
        copy.entries.putAll(entries);
        copy.bookings.putAll(bookings);
        copy.unmet.addAll(unmet);
        return copy;
    }

    /** Moves to a snapshot in which links are down that no entry uses. */
    void narrow(Graph graph) {
        traffic.reopen(graph);
        scene = scene.on(graph, graph).with(scene.chaining().on(graph));
    }

    Scene scene() {
        return scene.with(traffic.all(), Map.of()).with(loads);
    }

    /** Returns the scene as it would be without one intent's reservation and traffic. */
    Scene sceneWithout(IntentId id) {
        return sceneWithout(id, any -> true);
    }

    /** Returns the scene as it would be without one intent's reservation, and the traffic of some of its classes. */
    Scene sceneWithout(IntentId id, Predicate<Optional<TrafficClass>> classes) {
        return sceneWithoutReservation(id).with(traffic.without(id, classes), traffic.offeredKbps(id))
            .with(loads.without(carried(id)));
    }

    /** Takes a source's measurements. The books must then be reopened. */
    void measure(Graph graph, Observation observation, Instant now) {
        traffic.measure(graph, observation, now);
        loads = new LinkLoads(observation.telemetry(), Map.of());
    }

    /** Returns where the traffic goes. */
    TrafficBooks traffic() {
        return traffic;
    }

    Optional<Tracked> get(IntentId id) {
        return Optional.ofNullable(entries.get(id));
    }

    Set<IntentId> ids() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    void put(IntentId id, Tracked tracked) {
        release(id);
        var booking = tracked.intent().booking(scene.graph(), tracked.routes());
        if (!booking.isEmpty()) {
            bookings.put(id, booking);
            scene = scene.with(scene.reservations().plus(booking));
        }
        if (isGrouped(tracked)) {
            scene = scene.with(scene.groups().with(id, tracked.intent(), tracked.routes()));
        }
        if (isChain(tracked)) {
            scene = scene.with(scene.chaining().plus(tracked.routes(), 1));
        }
        entries.put(id, tracked);
        traffic.book(id, tracked.routes(), tracked.intent().bandwidthKbps());
        if (tracked.isMet()) {
            unmet.remove(id);
        } else {
            unmet.add(id);
        }
        touched.add(id);
    }

    void remove(IntentId id) {
        release(id);
        traffic.book(id, List.of(), 0);
        entries.remove(id);
        unmet.remove(id);
        touched.add(id);
    }

    /**
     * Empties the books and opens them on another snapshot. Returns what they held. Traffic stays where it is until
     * its intent is entered again, as it does on the wire.
     */
    Map<IntentId, Tracked> reopen(Scene unbooked) {
        traffic.reopen(unbooked.graph());
        final var held = Map.copyOf(entries);
        entries.clear();
        bookings.clear();
        unmet.clear();
        scene = unbooked;
        return held;
    }

    /** Returns the intents that lack some or all of their routes, senior first. */
    List<IntentId> unmet() {
        return bySeniority(unmet);
    }

    /** Returns the placed LSPs that can be moved alone and pass a test, senior first. */
    List<PlacedLsp> placedLsps(Predicate<IntentId> test) {
        var lsps = new ArrayList<PlacedLsp>();
        for (var id : bySeniority(entries.keySet())) {
            var tracked = entries.get(id);
            if (tracked.intent() instanceof LspIntent lsp && tracked.isMet() && test.test(id)
                    && !isGrouped(tracked) && lsp.constraints().standby().isEmpty()) {
                lsps.add(new PlacedLsp(id.name(), lsp.request(), tracked.routes().getFirst().links()));
            }
        }
        return lsps;
    }

    /** Returns the intents written since the last call, in the order of writing. */
    List<IntentId> drainTouched() {
        var ids = List.copyOf(touched);
        touched.clear();
        return ids;
    }

    /** Returns the scene without one intent's reservation, and without any traffic. */
    Scene sceneWithoutReservation(IntentId id) {
        return without(scene, id);
    }

    /** Returns a scene without one more intent's reservation, its place in a group, and its instances. */
    Scene without(Scene from, IntentId id) {
        var unbooked = holdsBandwidth(id) ? from.with(from.reservations().minus(bookings.get(id))) : from;
        var held = entries.get(id);
        if (held != null && isChain(held)) {
            return unbooked.with(from.chaining().plus(held.routes(), -1));
        }
        return held != null && isGrouped(held) ? unbooked.with(from.groups().with(id, held.intent(), List.of()))
            : unbooked;
    }

    /** Returns whether an intent can be what another is waiting for. */
    boolean standsInTheWay(IntentId id) {
        return holdsBandwidth(id) || get(id).filter(held -> isGrouped(held) || isChain(held)).isPresent();
    }

    /** Returns whether an intent may be waiting for another to get out of its way. */
    boolean mayWaitForOthers(IntentId id) {
        return get(id).filter(held -> !held.isMet()
            && (held.intent().bandwidthKbps() > 0 || isGrouped(held) || isChain(held))).isPresent();
    }

    boolean holdsBandwidth(IntentId id) {
        return bookings.containsKey(id);
    }

    Map<String, Long> booking(IntentId id) {
        return bookings.getOrDefault(id, Map.of());
    }

    /** Returns whether an intent books a link that is booked beyond its capacity. */
    boolean overbooks(IntentId id) {
        return booking(id).keySet().stream().mapToInt(scene.network()::linkIndex)
            .anyMatch(link -> link >= 0 && scene.reservations().freeKbps(link) < 0);
    }

    List<IntentId> bySeniority(Set<IntentId> ids) {
        return ids.stream().sorted(Comparator.comparing(id -> entries.get(id).precedence())).toList();
    }

    /** Returns the measured kbit/s that an SR policy puts on each link. */
    private Map<String, Long> carried(IntentId id) {
        var tracked = entries.get(id);
        return tracked != null && tracked.intent() instanceof SrIntent sr && !tracked.routes().isEmpty()
            ? Spread.of(scene.graph(), sr.request().headend(), tracked.routes().getFirst().segments(),
                traffic.kbps(new Aggregate(id, Optional.empty())))
            : Map.of();
    }

    private void release(IntentId id) {
        scene = sceneWithoutReservation(id);
        bookings.remove(id);
    }

    private static boolean isChain(Tracked tracked) {
        return tracked.intent() instanceof ChainIntent;
    }

    private static boolean isGrouped(Tracked tracked) {
        return tracked.intent().constraints().group().isPresent();
    }
}
