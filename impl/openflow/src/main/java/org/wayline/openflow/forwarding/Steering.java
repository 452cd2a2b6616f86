/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.forwarding.compile.BaseTables;
import org.wayline.openflow.forwarding.compile.Classifier;
import org.wayline.openflow.forwarding.compile.Ingress;
import org.wayline.openflow.forwarding.compile.Placed;
import org.wayline.openflow.forwarding.compile.Program;
import org.wayline.openflow.forwarding.table.Entry;

/** Works out, switch by switch, the flows that take packets into intents. */
final class Steering {
    private final Memo<Ingress, Map<IntentId, Ingress.Steered>> ingresses = new Memo<>();
    private final Memo<Classifier, Map<IntentId, Ingress.Steered>> classifiers = new Memo<>();
    private final Map<IntentId, Ingress.Steered> steered = new HashMap<>();
    private final Map<String, List<Program>> beginning = new HashMap<>();
    private final Map<String, List<Deployment>> guarded = new HashMap<>();
    private final Map<String, Set<IntentId>> unmetered = new HashMap<>();

    /** Starts a round over the switches, with the intents oldest first. */
    void begin(Collection<Rollout> rollouts) {
        Stream.of(steered, beginning, guarded, unmetered).forEach(Map::clear);
        for (var rollout : rollouts) {
            rollout.active().ifPresent(program -> {
                var deployment = program.deployment();
                Program.ingresses(deployment)
                    .forEach(id -> beginning.computeIfAbsent(id, unused -> new ArrayList<>()).add(program));
                if (rollout.isUnmetered()) {
                    unmetered.computeIfAbsent(deployment.source(), unused -> new HashSet<>()).add(deployment.id());
                }
            });
            rollout.wanted().filter(wanted -> wanted.chain().isPresent()).ifPresent(chain -> Program.ingresses(chain)
                .forEach(id -> guarded.computeIfAbsent(id, unused -> new ArrayList<>()).add(chain)));
        }
    }

    Stream<Entry> entries(Switch node, Map<Long, Port> hosts, boolean byDefault) {
        var id = node.id();
        var chains = beginning.getOrDefault(id, List.of()).stream()
            .collect(Collectors.partitioningBy(program -> program.deployment().chain().isPresent()));
        var refused = unmetered.getOrDefault(id, Set.of());
        var result = new HashMap<>(ingresses.get(id, new Ingress(chains.get(false), refused, hosts,
            BaseTables.ports(node, Switch.Role.EDGE), byDefault), Ingress::compile));
        result.putAll(classifiers.get(id, new Classifier(node, guarded.getOrDefault(id, List.of()), chains.get(true),
            refused, hosts, byDefault), Classifier::compile));
        result.forEach((intent, part) -> steered.merge(intent, part, Ingress.Steered::and));
        return result.values().stream()
            .flatMap(part -> Stream.concat(part.flows().keySet().stream(), part.others().stream().map(Placed::entry)));
    }

    /** Returns what this round steers into each intent. */
    Map<IntentId, Ingress.Steered> all() {
        return Collections.unmodifiableMap(steered);
    }
}
