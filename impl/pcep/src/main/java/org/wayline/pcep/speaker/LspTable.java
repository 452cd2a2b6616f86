/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.codec.Inbound;

/** The LSPs that a router has reported in one session. */
final class LspTable {
    private static final int HOP_BYTES = 20;

    private final Map<Integer, Entry> entries = new HashMap<>();
    private final Limits limits;
    private long sizeBytes;

    LspTable(Limits limits) {
        this.limits = limits;
    }

    /** The last word on an LSP and, while RSVP makes a new instance before it breaks the old, that on the other. */
    private record Entry(Inbound.State latest, Optional<Inbound.State> other) {
        long sizeBytes() {
            return Stream.concat(Stream.of(latest), other.stream()).mapToLong(state -> state.attributes().sizeBytes()
                + state.report().name().length() + (long) HOP_BYTES * state.report().route().size()).sum();
        }
    }

    Optional<Inbound.State> find(int plspId) {
        return Optional.ofNullable(entries.get(plspId)).map(Entry::latest);
    }

    boolean overflows() {
        return entries.size() > limits.lsps() || sizeBytes > limits.lspBytes();
    }

    /** Takes a report, and returns what is now true of its LSP. */
    Report take(Inbound.State reported, boolean removalOrdered) {
        int plspId = reported.report().plspId();
        var before = Optional.ofNullable(entries.remove(plspId));
        var attributes = before.map(entry -> reported.attributes().after(entry.latest().attributes()))
            .orElse(reported.attributes());
        var state = new Inbound.State(
            filledIn(reported, attributes.needs(), before.map(entry -> entry.latest().report())), reported.srpId(),
            reported.instance(), true, attributes);
        var other = before.stream().flatMap(entry -> Stream.concat(Stream.of(entry.latest()), entry.other().stream()))
            .filter(known -> state.instance() != 0 && known.instance() != 0 && known.instance() != state.instance())
            .findFirst();
        var after = state.report().removed()
            ? other.filter(known -> !removalOrdered).map(known -> new Entry(known, Optional.empty()))
            : Optional.of(new Entry(state, other));
        after.ifPresent(entry -> entries.put(plspId, entry));
        sizeBytes += after.map(Entry::sizeBytes).orElse(0L) - before.map(Entry::sizeBytes).orElse(0L);
        return after.map(Entry::latest).orElse(state).report();
    }

    private static Report filledIn(Inbound.State state, Needs needs, Optional<Report> earlier) {
        var now = state.report();
        var name = now.name().isEmpty() ? earlier.map(Report::name).orElse("plsp-" + now.plspId()) : now.name();
        return new Report(now.plspId(), name,
            state.setupStated() ? now.setup() : earlier.map(Report::setup).orElse(now.setup()),
            now.source().or(() -> earlier.flatMap(Report::source)),
            now.destination().or(() -> earlier.flatMap(Report::destination)), now.route(), needs,
            now.color().isPresent() ? now.color() : earlier.map(Report::color).orElse(now.color()), now.delegated(),
            now.created(), now.removed(), now.operational(), now.error());
    }
}
