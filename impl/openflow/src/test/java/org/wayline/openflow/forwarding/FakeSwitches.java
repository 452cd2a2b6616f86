/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.openflow.forwarding.compile.Placed;
import org.wayline.openflow.forwarding.table.Action;
import org.wayline.openflow.forwarding.table.Entry;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Group;
import org.wayline.openflow.forwarding.table.HeldFlow;
import org.wayline.openflow.forwarding.table.Switches;

/** Switches in memory. They take one message at a time, in a random order but for barriers. */
final class FakeSwitches implements Switches {
    final Set<String> stalled = new HashSet<>();
    final Set<String> withCatchAll = new HashSet<>();
    BiPredicate<String, Entry> refuses = (id, entry) -> false;
    int writes;

    private final Map<String, Map<Object, Entry>> tables = new TreeMap<>();
    private final Map<String, Deque<Runnable>> inboxes = new TreeMap<>();
    private final Random random;

    FakeSwitches(Random random) {
        this.random = random;
    }

    Map<Object, Entry> of(String switchId) {
        return tables.computeIfAbsent(switchId, unused -> new HashMap<>());
    }

    Set<Placed> all() {
        return tables.keySet().stream().flatMap(id -> of(id).values().stream().map(entry -> new Placed(id, entry)))
            .collect(Collectors.toSet());
    }

    /** Has some switch take its next message, and returns whether there was one. */
    boolean step() {
        var ready = inboxes.keySet().stream().filter(id -> !inboxes.get(id).isEmpty() && !stalled.contains(id))
            .toList();
        if (!ready.isEmpty()) {
            inboxes.get(ready.get(random.nextInt(ready.size()))).remove().run();
        }
        return !ready.isEmpty();
    }

    @Override
    public CompletableFuture<List<HeldFlow>> flows(String switchId, long cookie, long mask) {
        return later(switchId, () -> of(switchId).values().stream().filter(Flow.class::isInstance).map(Flow.class::cast)
            .filter(flow -> (flow.id().value() & mask) == cookie)
            .map(flow -> new HeldFlow(flow.id(), flow.match(), 0, Duration.ZERO)).toList());
    }

    @Override
    public CompletableFuture<List<EntryId>> groupsAndMeters(String switchId) {
        return later(switchId,
            () -> of(switchId).values().stream().filter(entry -> !(entry instanceof Flow)).map(Entry::id).toList());
    }

    @Override
    public CompletableFuture<Boolean> hasForeignFlow(String switchId, int maxPriority) {
        return later(switchId, () -> withCatchAll.contains(switchId));
    }

    @Override
    public CompletableFuture<Map<EntryId, String>> write(String switchId, List<Entry> added, List<EntryId> removed) {
        var refused = new HashMap<EntryId, String>();
        var messages = new ArrayList<Runnable>();
        added.forEach(entry -> messages.add(() -> {
            if (refuses.test(switchId, entry) || !references(entry).allMatch(of(switchId)::containsKey)) {
                refused.put(entry.id(), "its table is full");
            } else {
                of(switchId).put(entry.slot(), entry);
            }
        }));
        removed.forEach(id -> messages.add(() -> {
            assertThat(of(switchId).values().stream().flatMap(FakeSwitches::references)).doesNotContain(id);
            of(switchId).values().removeIf(entry -> entry.id().equals(id));
        }));
        writes += messages.size();
        Collections.shuffle(messages, random);
        inbox(switchId).addAll(messages);
        return later(switchId, () -> refused);
    }

    private static Stream<EntryId> references(Entry entry) {
        if (entry instanceof Flow flow) {
            return Stream.concat(flow.meter().stream(), flow.actions().stream()
                .filter(Action.ToGroup.class::isInstance).map(action -> ((Action.ToGroup) action).group()));
        }
        return entry instanceof Group group ? group.buckets().stream().flatMap(bucket -> bucket.group().stream())
            : Stream.empty();
    }

    private <T> CompletableFuture<T> later(String switchId, Supplier<T> answer) {
        var future = new CompletableFuture<T>();
        inbox(switchId).add(() -> future.complete(answer.get()));
        return future;
    }

    private Deque<Runnable> inbox(String switchId) {
        return inboxes.computeIfAbsent(switchId, unused -> new ArrayDeque<>());
    }
}
