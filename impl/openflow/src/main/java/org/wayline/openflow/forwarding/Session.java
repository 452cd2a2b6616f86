/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.forwarding.compile.Priorities;
import org.wayline.openflow.forwarding.table.Entry;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.HeldFlow;
import org.wayline.openflow.forwarding.table.Table;

/**
 * Keeps one switch, for the length of one connection, at the entries that are wanted of it: it reads, compares and
 * writes, one request at a time. It is for one thread, on which the switch's answers arrive too.
 */
final class Session {
    static final Duration AUDIT_PERIOD = Duration.ofSeconds(5);
    static final Duration RETRY_DELAY = Duration.ofSeconds(1);
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final int BATCH = 500;

    private final Set<EntryId> held = new HashSet<>();
    /** Entries that the switch may or may not have, such as those being written. */
    private final Set<EntryId> doubtful = new HashSet<>();
    private final Map<EntryId, String> refusals = new HashMap<>();
    /** Entries that were refused since the last reading, and wait for the next. */
    private final Set<EntryId> resting = new HashSet<>();
    private final String switchId;
    private final long connection;
    private final Context context;
    private Map<EntryId, Entry> wanted = Map.of();
    private List<HeldFlow> found = List.of();
    private Optional<String> trouble = Optional.empty();
    private Instant nextReading = Instant.MIN;
    private Instant nextLook = Instant.MIN;
    private boolean mayRemove;
    private boolean everRead;
    private boolean trusted;
    private boolean busy;
    private boolean foreignCatchAll = true;

    Session(Switch node, Context context) {
        switchId = node.id();
        connection = node.connection();
        this.context = context;
    }

    boolean serves(Switch node) {
        return node != null && node.connection() == connection;
    }

    void want(Map<EntryId, Entry> entries, boolean removeOthers) {
        wanted = entries;
        mayRemove = removeOthers;
        refusals.keySet().removeIf(id -> !wanted.containsKey(id) && !held.contains(id));
    }

    /** Sends the next request, unless one is under way or none is needed. */
    void work() {
        if (busy) {
            return;
        }
        if (!context.now().isBefore(nextReading)) {
            read();
        } else if (trusted) {
            write();
        }
    }

    /** Looks now and then for another application's catch-all flow. An unreadable table counts as having one. */
    void lookForCatchAll() {
        if (!context.now().isBefore(nextLook)) {
            nextLook = context.now().plus(AUDIT_PERIOD);
            context.whenDone(context.switches().hasForeignFlow(switchId, Priorities.FROM_EDGE),
                present -> foreignCatchAll = present, cause -> foreignCatchAll = true);
        }
    }

    boolean isDue() {
        return !busy && !context.now().isBefore(nextReading);
    }

    boolean hasForeignCatchAll() {
        return foreignCatchAll;
    }

    boolean wasRead() {
        return everRead;
    }

    /** Returns the flows that the switch had when it connected, once. */
    List<HeldFlow> takeFound() {
        var flows = found;
        found = List.of();
        return flows;
    }

    /** Returns whether the switch has confirmed an entry. */
    boolean holds(EntryId id) {
        return held.contains(id);
    }

    /** Returns whether the switch surely has no unwanted entry of some sort. */
    boolean isRidOf(Predicate<EntryId> sort) {
        return everRead && unwanted().noneMatch(sort);
    }

    Optional<String> refusal(EntryId id) {
        return Optional.ofNullable(refusals.get(id));
    }

    /** Returns why the last request got no answer. */
    Optional<String> trouble() {
        return trouble;
    }

    private void read() {
        var switches = context.switches();
        request(switches.flows(switchId, EntryId.COOKIE, EntryId.COOKIE_MASK)
            .thenCombine(switches.groupsAndMeters(switchId), Map::entry), listing -> {
                held.clear();
                listing.getKey().forEach(flow -> held.add(flow.id()));
                listing.getValue().stream().filter(EntryId::isOurs).forEach(held::add);
                doubtful.clear();
                resting.clear();
                refusals.keySet().removeIf(id -> held.contains(id) && wanted.containsKey(id));
                if (!everRead) {
                    found = listing.getKey();
                }
                everRead = true;
                trusted = true;
                nextReading = context.now().plus(AUDIT_PERIOD);
            });
    }

    /** Adds entries before those that refer to them, and then removes in the opposite order. */
    private void write() {
        var added = firstBatch(wanted.keySet().stream().filter(id -> !held.contains(id)), this::rank);
        var removed = !added.isEmpty() || !mayRemove ? List.<EntryId>of()
            : firstBatch(unwanted(), id -> -id.height());
        if (added.isEmpty() && removed.isEmpty()) {
            return;
        }
        // A new flow silently replaces one with the same match, so an unwanted flow may be gone from now on.
        held.stream().filter(id -> id.kind() == EntryId.Kind.FLOW && !wanted.containsKey(id)).forEach(doubtful::add);
        doubtful.addAll(added);
        doubtful.addAll(removed);
        held.removeAll(doubtful);
        request(context.switches().write(switchId, added.stream().map(wanted::get).toList(), removed), refused -> {
            added.forEach(id -> settle(id, refused.get(id), !refused.containsKey(id)));
            removed.forEach(id -> settle(id, refused.get(id), refused.containsKey(id)));
        });
    }

    private Stream<EntryId> unwanted() {
        return Stream.concat(held.stream(), doubtful.stream()).filter(id -> !wanted.containsKey(id));
    }

    /** A chain's guards come before all that forwards, and corrections before the default entries that need them. */
    private int rank(EntryId id) {
        if (wanted.get(id) instanceof Flow flow && flow.table() == Table.CLASSIFY && !id.steers()) {
            return -flow.priority();
        }
        return id.height() + (wanted.get(id) instanceof Flow flow && flow.table() == Table.DEFAULT ? 1 : 0);
    }

    private List<EntryId> firstBatch(Stream<EntryId> ids, Function<EntryId, Integer> rank) {
        var byRank = ids.filter(id -> !resting.contains(id))
            .collect(Collectors.groupingBy(rank, TreeMap::new, Collectors.toList()));
        return byRank.isEmpty() ? List.of() : byRank.firstEntry().getValue().stream().limit(BATCH).toList();
    }

    private void settle(EntryId id, String refusal, boolean present) {
        doubtful.remove(id);
        if (present) {
            held.add(id);
        }
        if (refusal == null) {
            refusals.remove(id);
            return;
        }
        resting.add(id);
        if (refusals.put(id, refusal) == null) {
            if (refusals.size() == 1) {
                LOG.warn("Switch {} refused a {}: {}", switchId, id.kind().words(), refusal);
            }
            nextReading = Collections.min(List.of(nextReading, context.now().plus(RETRY_DELAY)));
        }
    }

    private <T> void request(CompletableFuture<T> answer, Consumer<T> then) {
        busy = true;
        context.whenDone(answer, value -> {
            busy = false;
            trouble = Optional.empty();
            then.accept(value);
        }, cause -> {
            LOG.debug("Switch {} did not answer", switchId, cause);
            busy = false;
            trusted = false;
            trouble = Optional.of("switch " + switchId + " does not answer");
            nextReading = context.now().plus(RETRY_DELAY);
        });
    }
}
