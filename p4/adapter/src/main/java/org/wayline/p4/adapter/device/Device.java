/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.device;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Change;
import org.wayline.p4.runtime.WriteResult;

/** One switch's session and tables. It has one write under way at most, and believes only what was confirmed. */
public final class Device {
    /** A session that is back within this time was never missed. */
    public static final long PATIENCE = TimeUnit.SECONDS.toNanos(3);
    /** Time for each port to be probed, and for the links found to come back as the network in force. */
    private static final long PROBE_ROUND = TimeUnit.SECONDS.toNanos(2);
    private static final long RETRY = TimeUnit.SECONDS.toNanos(2);

    private final Map<Key, Entry> held = new HashMap<>();
    private final Map<Key, Refused> refused = new HashMap<>();
    private Registration registration;
    private Optional<Channel> channel = Optional.empty();
    private Condition absence = new Condition(Condition.State.CONNECTING, "connecting");
    private Optional<Counters> counters = Optional.empty();
    private Map<Key, Long> policyKbps = Map.of();
    private long lostAt;
    private long connectedAt;
    private boolean writing;
    private boolean programmed;

    public Device(Registration registration, long now) {
        this.registration = registration;
        lostAt = now;
    }

    public Registration registration() {
        return registration;
    }

    public String name() {
        return registration.name();
    }

    public void register(Registration changed) {
        registration = changed;
    }

    public void connected(Channel opened, List<Entry> entries, long now) {
        programmed = programmed && !isSilent(now) && !entries.isEmpty();
        channel = Optional.of(opened);
        connectedAt = now;
        writing = false;
        refused.clear();
        read(entries);
    }

    public void disconnected(Condition why, long now) {
        if (isConnected()) {
            lostAt = now;
        }
        channel = Optional.empty();
        absence = why;
        counters = Optional.empty();
        policyKbps = Map.of();
    }

    public void read(List<Entry> entries) {
        held.clear();
        entries.forEach(entry -> held.put(entry.key(), entry));
    }

    public void written(WriteResult result, long now) {
        writing = false;
        for (var change : result.applied()) {
            refused.remove(change.entry().key());
            held.compute(change.entry().key(), (key, old) -> change.type() == Change.Type.DELETE ? null
                : change.entry());
        }
        result.refused().forEach(refusal -> refused.put(refusal.change().entry().key(), new Refused(refusal, now)));
    }

    public void counted(Counters latest) {
        var rates = new HashMap<Key, Long>();
        counters.ifPresent(before -> latest.policies().forEach((key, count) ->
            Counters.kbps(before.policies().getOrDefault(key, Count.ZERO), count, latest.to() - before.to())
                .ifPresent(kbps -> rates.put(key, kbps))));
        policyKbps = rates;
        counters = Optional.of(latest);
    }

    /** Writes what differs from the wanted entries. What the switch refused is tried again only now and then. */
    public void converge(Collection<Entry> wanted, long now) {
        if (!isIdle()) {
            return;
        }
        var changes = Change.between(held.values(), wanted);
        var needed = new HashSet<>(changes);
        refused.values().removeIf(old -> !needed.contains(old.refusal.change()));
        var due = changes.stream().filter(change -> !refused.containsKey(change.entry().key())
            || now - refused.get(change.entry().key()).at >= RETRY)
            .filter(change -> !isPremature(change, now)).toList();
        programmed |= due.isEmpty();
        if (!due.isEmpty()) {
            writing = true;
            channel.orElseThrow().write(due);
        }
    }

    /** Asks the switch to stop steering, without waiting for its answer. */
    public void release() {
        channel.ifPresent(open -> open.write(Change.between(policies(), List.of())));
    }

    public boolean send(int port, byte[] frame) {
        return channel.filter(open -> open.send(port, frame)).isPresent();
    }

    public boolean isConnected() {
        return channel.isPresent();
    }

    /** Tells whether what it holds is known for certain. */
    public boolean isIdle() {
        return isConnected() && !writing;
    }

    /** Tells whether it has been without a session for more than a moment. */
    public boolean isSilent(long now) {
        return !isConnected() && now - lostAt > PATIENCE;
    }

    public Optional<Entry> held(Key key) {
        return Optional.ofNullable(held.get(key));
    }

    public boolean holds(Entry entry) {
        return entry.equals(held.get(entry.key()));
    }

    public List<Entry> policies() {
        return held.values().stream().filter(entry -> entry.table() == Table.POLICIES).toList();
    }

    public Optional<String> refusal(Entry entry) {
        return Optional.ofNullable(refused.get(entry.key())).map(Refused::refusal)
            .filter(refusal -> refusal.change().entry().equals(entry)).map(WriteResult.Refusal::reason);
    }

    public Optional<Counters> counters() {
        return counters;
    }

    public Optional<Long> kbps(Key policy) {
        return Optional.ofNullable(policyKbps.get(policy));
    }

    public Condition condition(long now) {
        if (isSilent(now) || !isConnected() && !programmed) {
            return absence;
        }
        // A refused policy is its intent's trouble, and not the switch's.
        return refused.entrySet().stream().filter(entry -> entry.getKey().table() != Table.POLICIES)
            .map(entry -> entry.getValue().refusal.reason()).min(Comparator.naturalOrder())
            .map(reason -> new Condition(Condition.State.FAILED, reason))
            .orElse(programmed ? new Condition(Condition.State.UP, "it runs the pipeline, and holds its entries")
                : new Condition(Condition.State.CONNECTING, "connected; its entries are being written"));
    }

    /** Just after connecting, a route or trunk may be unwanted only because no probe has returned yet. */
    private boolean isPremature(Change change, long now) {
        var table = change.entry().table();
        return now - connectedAt < PROBE_ROUND && change.type() == Change.Type.DELETE
            && (table == Table.ROUTES || table == Table.TRUNKS);
    }

    private record Refused(WriteResult.Refusal refusal, long at) {
    }
}
