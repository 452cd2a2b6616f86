/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Demand;
import org.wayline.api.request.ChainSettings;
import org.wayline.controller.intent.ClassProfiles;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.StoredRoutes;
import org.wayline.controller.network.DemandSetting;
import org.wayline.controller.network.NetworkStore;
import org.wayline.controller.network.Overrides;
import org.wayline.controller.network.Settings;
import org.wayline.controller.network.StoreException;
import org.wayline.controller.network.Topology;

/** A store in memory, whose next commits can be made to fail after any of their writes. */
final class MemoryStore implements NetworkStore {
    static final Settings PLAIN =
        new Settings(Overrides.NONE, ClassProfiles.DEFAULTS, List.of(), ChainSettings.DEFAULTS);

    /** Runs before a commit. Given its number of writes, it says after how many the commit fails, if it does. */
    volatile IntFunction<OptionalInt> fault = writes -> OptionalInt.empty();
    /** Hears of each change to a network's entry, as a listener on the datastore does. */
    volatile BiConsumer<String, Set<IntentId>> listener = (network, ids) -> { };

    private final Map<String, Entry> entries = new ConcurrentHashMap<>();
    private final Map<String, Kept> records = new ConcurrentHashMap<>();

    /** Edits an intent as a plain PUT or DELETE does. */
    void configure(String network, IntentId id, Optional<Intent> intent) {
        var intents = new TreeMap<>(entries.get(network).intents());
        intents.compute(id, (key, old) -> intent.orElse(null));
        entries.put(network, new Entry(entries.get(network).settings(), intents));
        listener.accept(network, Set.of(id));
    }

    void configure(String network, Settings settings) {
        entries.put(network, new Entry(settings, configuration(network).map(Configuration::intents).orElse(Map.of())));
        listener.accept(network, Set.of());
    }

    @Override
    public Set<String> names() {
        return Set.copyOf(Sets.union(entries.keySet(), records.keySet()));
    }

    @Override
    public Optional<Configuration> configuration(String network) {
        return Optional.ofNullable(entries.get(network));
    }

    @Override
    public Topology topology(String network) {
        return records.getOrDefault(network, new Kept()).topology;
    }

    @Override
    public List<Demand> demands(String network) {
        return List.of();
    }

    @Override
    public Map<IntentId, StoredRoutes> placements(String network) {
        return Map.copyOf(records.getOrDefault(network, new Kept()).placements);
    }

    @Override
    public List<Withdrawal> pendingRemovals(String network) {
        return List.copyOf(records.getOrDefault(network, new Kept()).removals.values());
    }

    @Override
    public boolean isHalfRestored(String network) {
        return false;
    }

    @Override
    public Edit edit(String network) {
        return new Writes(network);
    }

    private record Entry(Settings settings, Map<IntentId, Intent> intents) implements Configuration {
        @Override
        public Optional<Intent> intent(IntentId id) {
            return Optional.ofNullable(intents.get(id));
        }

        @Override
        public Map<String, DemandSetting> demands(List<String> faults) {
            return Map.of();
        }
    }

    private static final class Kept {
        final Map<IntentId, StoredRoutes> placements = new ConcurrentHashMap<>();
        final Map<IntentId, Withdrawal> removals = new ConcurrentSkipListMap<>();
        volatile Topology topology = Topology.NONE;
    }

    private final class Writes implements Edit {
        private final List<Runnable> writes = new ArrayList<>();
        private final String network;

        Writes(String network) {
            this.network = network;
        }

        @Override
        public void putTopology(Topology topology, List<Demand> demands) {
            writes.addFirst(() -> {
                kept().topology = topology;
                if (!entries.containsKey(network)) {
                    configure(network, PLAIN);
                }
            });
        }

        @Override
        public void putIntent(IntentId id, Intent intent) {
            writes.add(() -> configure(network, id, Optional.of(intent)));
        }

        @Override
        public void removeIntent(IntentId id) {
            writes.add(() -> configure(network, id, Optional.empty()));
        }

        @Override
        public void putPlacement(IntentId id, StoredRoutes routes) {
            writes.add(() -> kept().placements.put(id, routes));
        }

        @Override
        public void removePlacement(IntentId id) {
            writes.add(() -> kept().placements.remove(id));
        }

        @Override
        public void putPendingRemoval(Withdrawal withdrawal) {
            writes.add(() -> kept().removals.put(withdrawal.id(), withdrawal));
        }

        @Override
        public void removePendingRemoval(IntentId id) {
            writes.add(() -> kept().removals.remove(id));
        }

        @Override
        public void removeRecords() {
            writes.add(() -> records.remove(network));
        }

        @Override
        public void removeConfiguration() {
            writes.add(() -> {
                entries.remove(network);
                listener.accept(network, Set.of());
            });
        }

        @Override
        public void commit() {
            var cut = writes.isEmpty() ? OptionalInt.empty() : fault.apply(writes.size());
            writes.subList(0, cut.orElse(writes.size())).forEach(Runnable::run);
            if (cut.isPresent()) {
                throw new StoreException("the commit was cut", null);
            }
        }

        private Kept kept() {
            return records.computeIfAbsent(network, name -> new Kept());
        }
    }
}
