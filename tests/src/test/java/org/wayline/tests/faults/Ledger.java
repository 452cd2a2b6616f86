/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wayline.tests.services.Json;

/**
 * What a client knows of its LSPs and overrides on one network, from the answers that it got. After a kill it says what
 * the controller may show, without asking the controller's own books. Thread-safe.
 */
final class Ledger {
    /** The request of each LSP that exists, or may. */
    private final Map<String, Json> requests = new HashMap<>();
    private final Map<String, List<String>> paths = new HashMap<>();
    /** The LSPs whose creation or deletion got no answer. */
    private final Set<String> unsure = new HashSet<>();
    /** The link that is disabled, if any: two possibilities while a change to it has no answer. */
    private final Set<Optional<String>> outages = new HashSet<>(Set.of(Optional.empty()));

    /** Notes a creation, which returns the path that it was answered with, or throws if it got no answer. */
    void create(String name, Json request, Supplier<List<String>> creation) {
        synchronized (this) {
            requests.put(name, request);
            unsure.add(name);
        }
        var path = creation.get();
        synchronized (this) {
            // A reroute may have been seen already.
            paths.putIfAbsent(name, path);
            unsure.remove(name);
        }
    }

    void delete(String name, Runnable deletion) {
        synchronized (this) {
            unsure.add(name);
        }
        deletion.run();
        synchronized (this) {
            requests.remove(name);
            unsure.remove(name);
        }
    }

    /** Notes a change after which the given link is the one that is disabled. */
    void override(Optional<String> disabled, Runnable change) {
        synchronized (this) {
            outages.add(disabled);
        }
        change.run();
        synchronized (this) {
            outages.retainAll(Set.of(disabled));
        }
    }

    /** Takes the paths that the controller has shown as acknowledged too. */
    synchronized void saw(List<Json> lsps) {
        lsps.forEach(lsp -> paths.put(lsp.text("name"), lsp.hops()));
    }

    synchronized List<String> names() {
        return List.copyOf(requests.keySet());
    }

    synchronized Optional<String> disabled() {
        return outages.stream().flatMap(Optional::stream).findAny();
    }

    /**
     * Checks a restarted controller. Whichever way the unanswered requests went is from then on a fact.
     *
     * @param configured the stream's LSPs in the config datastore
     * @param shown the same in the operational one
     * @param disabled the link that the config datastore disables
     */
    synchronized void check(List<Json> configured, List<Json> shown, Optional<String> disabled) {
        assertThat(outages).as("the overrides that were sent last").contains(disabled);
        var present = configured.stream().map(lsp -> lsp.text("name")).collect(Collectors.toSet());
        assertThat(requests.keySet()).as("LSPs that were asked for, and not deleted").containsAll(present);
        assertThat(requests.keySet().stream().filter(name -> !present.contains(name) && !unsure.contains(name)))
            .as("acknowledged LSPs that are lost").isEmpty();
        assertThat(shown).extracting(lsp -> lsp.text("name")).containsExactlyInAnyOrderElementsOf(present);
        configured.forEach(lsp -> assertThat(lsp.object().asMap())
            .containsAllEntriesOf(requests.get(lsp.text("name")).object().asMap()));
        shown.forEach(lsp -> checkPath(lsp, disabled));

        requests.keySet().retainAll(present);
        unsure.clear();
        outages.retainAll(Set.of(disabled));
        saw(shown);
    }

    private void checkPath(Json lsp, Optional<String> disabled) {
        assertThat(lsp.hops()).as("%s", lsp).isNotEmpty().noneMatch(link -> disabled.equals(Optional.of(link)));
        var acknowledged = paths.get(lsp.text("name"));
        if (acknowledged != null && disabled.filter(acknowledged::contains).isEmpty()) {
            assertThat(lsp.hops()).as("the path of %s", lsp).isEqualTo(acknowledged);
        }
    }
}
