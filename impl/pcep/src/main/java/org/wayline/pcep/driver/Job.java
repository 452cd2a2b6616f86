/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.pcep.backend.Report;

/** One LSP at one headend: what is wanted of it, and what the router says it has. */
final class Job {
    final String key;
    /** Whether the name is one of Wayline's, and not a router's. */
    final boolean ours;
    /** By PLSP-ID. There are several only while one with an old colour, or a duplicate, is yet to be removed. */
    final Map<Integer, Report> held = new LinkedHashMap<>();
    Optional<Deployment> wanted = Optional.empty();
    OptionalLong color = OptionalLong.empty();
    /** Whether the operator has ever given it priorities. Until then it has those that its router chose. */
    boolean prioritised;
    /** Whether it was wanted here and is no longer, unlike a stray, of which nothing is known. */
    boolean leaving;
    /** The intent whose removal is yet to be confirmed. */
    Optional<IntentId> owed = Optional.empty();
    Optional<Verdict> told = Optional.empty();
    Optional<Instant> downSince = Optional.empty();
    /** Until then the router is expected to report it, having asked for its path. */
    Instant expectedUntil = Instant.MIN;
    /** The first report with a new route, until the booking of its path request has been looked for. */
    Optional<Report> newlyRouted = Optional.empty();
    Attempts attempts;

    Job(String key, boolean ours, Lane lane) {
        this.key = key;
        this.ours = ours;
        attempts = new Attempts(lane);
    }

    String name() {
        return SymbolicNames.of(key, color);
    }

    /** Returns the last of its reports. */
    Optional<Report> latest() {
        return held.values().stream().reduce((older, newer) -> newer);
    }

    void forgetSession(Lane lane) {
        attempts.cancel();
        attempts = new Attempts(lane);
        held.clear();
        newlyRouted = Optional.empty();
        downSince = Optional.empty();
        expectedUntil = Instant.MIN;
    }
}
