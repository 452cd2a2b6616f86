/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.util.List;
import org.wayline.api.intent.IntentState;
import org.wayline.pcep.backend.Report;

/** How far an LSP is installed, and the same in words. */
record Verdict(IntentState state, String reason) {
    private static final List<IntentState> WORST_FIRST =
        List.of(IntentState.FAILED, IntentState.INSTALLING, IntentState.DEGRADED, IntentState.UP);

    static Verdict installing(String reason) {
        return new Verdict(IntentState.INSTALLING, reason);
    }

    static Verdict failed(String reason) {
        return new Verdict(IntentState.FAILED, reason);
    }

    /** Returns a router's word on an LSP. */
    static Verdict of(Seat seat, Report report) {
        var words = seat + " reports it " + report.operational().name().replace('_', '-') + " on "
            + Eros.words(report.route()) + report.error().map(error -> ": " + error).orElse("");
        return switch (report.operational()) {
            case UP, ACTIVE -> new Verdict(IntentState.UP, words);
            case GOING_UP -> installing(words + "; if it stays so, check that the router can forward to the first hop");
            case DOWN, GOING_DOWN -> failed(words + (report.error().isPresent() ? "" : "; see the router's log"));
        };
    }

    /** Returns the verdict on both directions of a chain, which is the worse of the two. */
    Verdict withWayBack(Verdict back) {
        return new Verdict(WORST_FIRST.indexOf(state) < WORST_FIRST.indexOf(back.state) ? state : back.state,
            reason + ". The way back: " + back.reason);
    }

    Verdict and(String note) {
        return new Verdict(state, reason + "; " + note);
    }

    /** Returns this verdict on an LSP that is not as it was ordered, which is never up. */
    Verdict differing(String difference) {
        return new Verdict(state == IntentState.UP ? IntentState.DEGRADED : state, reason + "; " + difference);
    }
}
