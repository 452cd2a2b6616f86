/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.p4.adapter.device.Device;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;

/** What is wanted of one network. Of two intents with the same match, a chain keeps it, or else the first. */
public final class Intents {
    private final Map<IntentId, Rollout> rollouts = new LinkedHashMap<>();
    private final Map<IntentId, Set<String>> removals = new HashMap<>();
    private final RouteOrder order = new RouteOrder();
    private final Driver.Reports reports;

    public Intents(Driver.Reports reports) {
        this.reports = reports;
    }

    public void update(List<Deployment> wanted, List<Withdrawal> withdrawn) {
        for (var deployment : wanted) {
            removals.remove(deployment.id());
            rollouts.put(deployment.id(), new Rollout(deployment));
        }
        for (var withdrawal : withdrawn) {
            var headends = removals.computeIfAbsent(withdrawal.id(), unused -> new HashSet<>());
            headends.add(withdrawal.source());
            Optional.ofNullable(rollouts.remove(withdrawal.id())).flatMap(Rollout::back)
                .ifPresent(back -> headends.add(back.deployment().source()));
        }
    }

    public void clear() {
        rollouts.clear();
        removals.clear();
    }

    /** Brings each switch to its base entries and its policies, and reports what has changed for an intent. */
    public void converge(Layout layout, Map<String, Device> devices, Function<String, List<Entry>> hosts, long now) {
        var carried = rollouts.values().stream().flatMap(Rollout::directions)
            .sorted(Comparator.comparing(rollout -> !rollout.isChain()))
            .collect(Collectors.groupingBy(rollout -> rollout.deployment().source()));
        var routes = order.routes(layout, devices, now);
        var clean = new HashSet<String>();
        devices.forEach((name, device) -> {
            var owners = new HashMap<Key, IntentId>();
            var wanted = new ArrayList<>(layout.entries(name));
            wanted.addAll(routes.get(name));
            wanted.addAll(hosts.apply(name));
            var beginning = carried.getOrDefault(name, List.of());
            beginning.forEach(rollout -> wanted.addAll(rollout.claim(layout, devices, owners)));
            beginning.forEach(rollout -> wanted.addAll(rollout.guard(device, owners)));
            device.converge(wanted, now);
            if (device.isIdle() && device.policies().stream()
                    .allMatch(entry -> owners.containsKey(entry.key()) || layout.entries(name).contains(entry))) {
                clean.add(name);
            }
        });
        rollouts.values().stream().filter(rollout -> devices.containsKey(rollout.deployment().source()))
            .forEach(rollout -> rollout.report(reports, devices, now));
        for (var id : List.copyOf(removals.keySet())) {
            if (removals.get(id).stream().allMatch(name -> clean.contains(name) || !devices.containsKey(name))) {
                removals.remove(id);
                reports.removed(id);
            }
        }
    }

    /** Tells whether a route is being held back, so that {@link #converge} is due again even if nothing happens. */
    public boolean isWaiting() {
        return order.isWaiting();
    }

    /** Returns the rate at which traffic enters each intent, in kbit/s. */
    public Map<Aggregate, Long> traffic(Map<String, Device> devices) {
        var rates = new HashMap<Aggregate, Long>();
        rollouts.forEach((id, rollout) -> Optional.ofNullable(devices.get(rollout.deployment().source()))
            .flatMap(rollout::kbps).ifPresent(kbps -> rates.put(new Aggregate(id, Optional.empty()), kbps)));
        return rates;
    }
}
