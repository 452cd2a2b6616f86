/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.wayline.cli.command.Session;
import org.wayline.cli.intent.Service;
import org.wayline.cli.restconf.Entry;

/** Tries steps on a network, and changes nothing. */
final class Rehearsal {
    private static final int AT_ONCE = 4;

    private Rehearsal() {
    }

    /**
     * Has the controller compute each new or changed intent by itself, and notes those that it refuses.
     *
     * @return the answers by the intent's id
     */
    static Map<String, Entry> run(Session session, String network, List<Step> steps, Faults faults) {
        var restconf = session.restconf();
        var unsettled = steps.stream().flatMap(step -> step.held().stream())
            .flatMap(held -> held.one(Intent.GROUP).stream()).collect(Collectors.toSet());
        var wanted = steps.stream().flatMap(step -> step.wanted().stream()).toList();
        var answers = new HashMap<String, Entry>();
        try (var pool = Executors.newFixedThreadPool(AT_ONCE)) {
            var asked = new HashMap<Map.Entry<Service, Entry>, CompletableFuture<Entry>>();
            var pending = wanted.stream().map(intent -> asked.computeIfAbsent(
                Map.entry(intent.service(), question(intent, unsettled).with("network", network)),
                key -> CompletableFuture.supplyAsync(() -> restconf.rpc(key.getKey().computeRpc(), key.getValue()),
                    pool))).toList();
            for (int i = 0; i < wanted.size(); i++) {
                session.terminal().progress("Checking " + (i + 1) + " of " + wanted.size());
                try {
                    answers.put(wanted.get(i).id(), pending.get(i).join());
                } catch (CompletionException e) {
                    faults.add(wanted.get(i), e.getCause().getMessage());
                }
            }
        } finally {
            session.terminal().progress("");
        }
        return answers;
    }

    /** A group whose present members are about to change says nothing of the paths to come. */
    private static Entry question(Intent intent, Set<String> unsettledGroups) {
        var asked = intent.one(Intent.GROUP).filter(unsettledGroups::contains).isPresent()
            ? intent.without(Intent.GROUP, Intent.DISJOINTNESS) : intent;
        return asked.toEntry().without("match").without("color").without("preferred").without("demand");
    }
}
