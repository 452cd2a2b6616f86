/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** What is wanted of one network. Of two intents with the same match, the one that came first keeps it. */
public final class Intents {
    private final Map<IntentId, Rollout> rollouts = new LinkedHashMap<>();
    private final Map<IntentId, Withdrawal> removals = new HashMap<>();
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
            rollouts.remove(withdrawal.id());
            removals.put(withdrawal.id(), withdrawal);
        }
    }

    public void clear() {
        rollouts.clear();
        removals.clear();
    }

    /** Brings each switch to its base entries and its policies, and reports what has changed for an intent. */
    public void converge(Layout layout, Map<String, Device> devices, Function<String, List<Entry>> hosts, long now) {
        var carried = rollouts.values().stream().filter(rollout -> devices.containsKey(rollout.deployment().source()))
            .collect(Collectors.groupingBy(rollout -> rollout.deployment().source()));
        var routes = order.routes(layout, devices, now);
        var clean = new HashSet<String>();
        devices.forEach((name, device) -> {
            var owners = new HashMap<Key, IntentId>();
            var wanted = new ArrayList<>(layout.entries(name));
            wanted.addAll(routes.get(name));
            wanted.addAll(hosts.apply(name));
            carried.getOrDefault(name, List.of())
                .forEach(rollout -> wanted.addAll(rollout.claim(layout, devices, owners)));
            device.converge(wanted, now);
            if (device.isIdle() && device.policies().stream().allMatch(entry -> owners.containsKey(entry.key()))) {
                clean.add(name);
            }
        });
        carried.values().forEach(each -> each.forEach(rollout -> rollout.report(reports, devices, now)));
        for (var removal : List.copyOf(removals.values())) {
            if (clean.contains(removal.source()) || !devices.containsKey(removal.source())) {
                removals.remove(removal.id());
                reports.removed(removal.id());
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
