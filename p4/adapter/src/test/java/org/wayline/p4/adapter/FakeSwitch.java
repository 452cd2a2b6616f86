/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.wayline.p4.adapter.device.Channel;
import org.wayline.p4.adapter.device.Condition;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Probe;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Change;
import org.wayline.p4.runtime.WriteResult;

/** A switch and its connection, in memory. It acts only when it is stepped. */
final class FakeSwitch implements Channel {
    final Map<Key, Entry> entries = new HashMap<>();
    final Map<Integer, LongFunction<Optional<Probe>>> ports = new HashMap<>();
    final Deque<List<Change>> writes = new ArrayDeque<>();
    final Deque<Runnable> frames = new ArrayDeque<>();
    Predicate<Entry> refuses = entry -> false;
    Events events;
    boolean reachable = true;
    boolean connected;
    boolean stalled;
    int updates;

    @Override
    public void write(List<Change> changes) {
        writes.add(changes);
    }

    @Override
    public boolean send(int port, byte[] frame) {
        Probe.nonceOfRequest(frame).ifPresent(nonce -> ports.getOrDefault(port, lost -> Optional.empty()).apply(nonce)
            .ifPresent(probe -> frames.add(() -> events.packetIn(port, probe.toFrame()))));
        return true;
    }

    Optional<Probe> reflect(long nonce, int port) {
        return table(Table.IDENTITY).stream().findAny().map(identity ->
            new Probe(nonce, identity.parameters().get("switch_id").intValue(), port, 0, 0, 77, 77, 4000));
    }

    List<Entry> table(Table table) {
        return entries.values().stream().filter(entry -> entry.table() == table).toList();
    }

    void step() {
        if (reachable && !connected) {
            writes.clear();
            events.connected(this, List.copyOf(entries.values()));
        } else if (connected && !reachable) {
            events.disconnected(new Condition(Condition.State.CONNECTING, "out of reach"));
        }
        connected = reachable;
        while (!frames.isEmpty()) {
            frames.remove().run();
        }
        if (connected && !stalled && !writes.isEmpty()) {
            var applied = new ArrayList<Change>();
            var refused = new ArrayList<WriteResult.Refusal>();
            for (var change : writes.remove()) {
                updates++;
                if (refuses.test(change.entry())) {
                    refused.add(new WriteResult.Refusal(change, "RESOURCE_EXHAUSTED", "the table is full"));
                } else {
                    applied.add(change);
                    entries.put(change.entry().key(), change.entry());
                    entries.remove(change.type() == Change.Type.DELETE ? change.entry().key() : null);
                }
            }
            events.written(new WriteResult(applied, refused));
        }
    }
}
