/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.cli.command.Session;
import org.wayline.cli.intent.Service;

/**
 * The intents that a network holds, as a file sees them.
 *
 * @param own the operator's, by id
 * @param madeByPlan the ids of the policies that a plan made, which are no business of a file
 * @param steeredByPlan the ids of the operator's policies whose preferred list is a plan's
 */
record Holdings(Map<String, Intent> own, Set<String> madeByPlan, Set<String> steeredByPlan) {
    static Holdings read(Session session, String network) {
        var config = session.networks().config(network, fields());
        var holdings = new Holdings(new LinkedHashMap<>(), new HashSet<>(), new HashSet<>());
        for (var service : Service.values()) {
            for (var entry : config.list(service.list())) {
                var intent = Intent.stored(service, entry);
                if (entry.has("plan") && entry.has("demand")) {
                    holdings.madeByPlan.add(intent.id());
                    continue;
                }
                holdings.own.put(intent.id(), intent);
                if (entry.has("plan")) {
                    holdings.steeredByPlan.add(intent.id());
                }
            }
        }
        return holdings;
    }

    /** Returns the fields that select a network's intents. */
    static String[] fields() {
        return Stream.concat(Stream.of("name"), Stream.of(Service.values()).map(Service::list)).toArray(String[]::new);
    }

    /** Returns what the operator asked of an intent that the network holds. */
    Intent asWritten(Intent held) {
        return steeredByPlan.contains(held.id()) ? held.without(Intent.PREFERRED) : held;
    }
}
