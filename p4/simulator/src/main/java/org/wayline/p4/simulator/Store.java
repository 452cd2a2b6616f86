/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import static java.util.Objects.requireNonNullElse;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.Counter;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.wire.Codec;
import org.wayline.p4.runtime.wire.Schema;
import p4.v1.P4RuntimeOuterClass.CounterData;
import p4.v1.P4RuntimeOuterClass.Entity;
import p4.v1.P4RuntimeOuterClass.Update;

/** The entries and counters of a loaded pipeline. The caller serialises access. */
final class Store {
    /** Where the clone sessions are among the tables: no table has this id. */
    private static final int SESSIONS = 0;

    private final Map<Integer, Map<Object, Entity>> tables = new HashMap<>();
    private final Map<Key, Count> traffic = new HashMap<>();
    private final Map<Counter, Map<Integer, Count>> counters = new EnumMap<>(Counter.class);

    /** Applies an update, or says why not. */
    Status apply(Update update) {
        try {
            var entity = update.getEntity();
            if (entity.getPacketReplicationEngineEntry().hasCloneSessionEntry()) {
                int session = entity.getPacketReplicationEngineEntry().getCloneSessionEntry().getSessionId();
                Rules.require(session != 0, "0 is no session");
                return change(update.getType(), table(SESSIONS), session, entity, Long.MAX_VALUE);
            }
            var entry = entity.getTableEntry();
            var key = Rules.key(entry);
            boolean deleting = update.getType() == Update.Type.DELETE;
            var stored = Entity.newBuilder().setTableEntry(deleting ? key : Rules.whole(entry)).build();
            if (deleting) {
                traffic.remove(Codec.decodeKey(key));
            }
            return change(update.getType(), table(key.getTableId()), key, stored,
                Schema.table(key.getTableId()).getSize());
        } catch (InvalidInputException e) {
            return Status.INVALID_ARGUMENT.withDescription(e.getMessage());
        } catch (StatusRuntimeException e) {
            return e.getStatus();
        }
    }

    /** Returns all of a table or counter. */
    List<Entity> read(Entity pattern) {
        if (pattern.hasCounterEntry()) {
            return Stream.of(Counter.values()).filter(counter -> Schema.counter(counter).getPreamble().getId()
                == pattern.getCounterEntry().getCounterId()).flatMap(counter -> cells(counter, pattern)).toList();
        }
        var entities = table(pattern.getTableEntry().getTableId()).values();
        if (!pattern.getTableEntry().hasCounterData()) {
            return List.copyOf(entities);
        }
        return entities.stream().map(Entity::getTableEntry).map(entry -> Entity.newBuilder().setTableEntry(
            entry.toBuilder().setCounterData(data(traffic.get(Codec.decodeKey(entry))))).build()).toList();
    }

    List<Entry> entries(Table table) {
        return read(Codec.wildcard(table)).stream().map(Codec::decode).toList();
    }

    void count(Counter counter, int index, Count more) {
        counters.computeIfAbsent(counter, absent -> new HashMap<>()).merge(index, more, Count::plus);
    }

    void count(Key key, Count more) {
        traffic.merge(key, more, Count::plus);
    }

    private Stream<Entity> cells(Counter counter, Entity pattern) {
        return IntStream.range(0, (int) Schema.counter(counter).getSize()).mapToObj(index -> {
            var cell = pattern.toBuilder();
            cell.getCounterEntryBuilder().setData(data(counters.getOrDefault(counter, Map.of()).get(index)))
                .getIndexBuilder().setIndex(index);
            return cell.build();
        });
    }

    private Map<Object, Entity> table(int id) {
        return tables.computeIfAbsent(id, absent -> new LinkedHashMap<>());
    }

    private static Status change(Update.Type type, Map<Object, Entity> table, Object key, Entity entity, long size) {
        Rules.require(type != Update.Type.UNSPECIFIED, "the update has no type");
        boolean inserting = type == Update.Type.INSERT;
        if (inserting == table.containsKey(key)) {
            return inserting ? Status.ALREADY_EXISTS : Status.NOT_FOUND;
        }
        if (inserting && table.size() >= size) {
            // BMv2 is as vague.
            return Status.UNKNOWN;
        }
        if (type == Update.Type.DELETE) {
            table.remove(key);
        } else {
            table.put(key, entity);
        }
        return Status.OK;
    }

    private static CounterData data(Count count) {
        var known = requireNonNullElse(count, Count.ZERO);
        return CounterData.newBuilder().setPacketCount(known.packets()).setByteCount(known.bytes()).build();
    }
}
