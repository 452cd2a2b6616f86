/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.intent.IntentId;

/** Joins what headends say of the parts of each intent, and tells the controller. */
final class Tally {
    private final Map<IntentId, Wanted> wanted = new HashMap<>();
    private final Map<IntentId, Set<Part.Place>> owed = new HashMap<>();
    private final Driver.Reports reports;

    Tally(Driver.Reports reports) {
        this.reports = reports;
    }

    List<IntentId> ids() {
        return List.copyOf(wanted.keySet());
    }

    void want(Deployment whole, List<Part> parts) {
        owed.remove(whole.id());
        wanted.put(whole.id(), new Wanted(whole, parts.stream().map(Part::place).toList(), new HashMap<>()));
    }

    /** Stops wanting an intent, and returns where its parts were. */
    List<Part.Place> forget(IntentId id) {
        return Optional.ofNullable(wanted.remove(id)).map(Wanted::places).orElse(List.of());
    }

    void awaitRemoval(IntentId id, Collection<Part.Place> places) {
        owed.computeIfAbsent(id, unused -> new HashSet<>()).addAll(places);
    }

    void status(IntentId id, Part.Place place, Verdict verdict) {
        var intent = wanted.get(id);
        intent.verdicts.put(place, verdict);
        if (intent.verdicts.size() == intent.places.size()) {
            var all = intent.places.stream().map(intent.verdicts::get).reduce(Verdict::withWayBack).orElseThrow();
            reports.status(intent.whole, all.state(), all.reason());
        }
    }

    void removed(IntentId id, Part.Place place) {
        var rest = owed.get(id);
        if (rest != null && rest.remove(place) && rest.isEmpty()) {
            owed.remove(id);
            reports.removed(id);
        }
    }

    void clear() {
        wanted.clear();
        owed.clear();
    }

    private record Wanted(Deployment whole, List<Part.Place> places, Map<Part.Place, Verdict> verdicts) {
    }
}
