/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import org.wayline.api.request.Priorities;

/** The order in which intents get bandwidth: by hold priority, and then the senior first. */
record Precedence(int rank, long seniority) implements Comparable<Precedence> {
    /** A router's LSP is ranked by its seniority alone, which puts it before all intents or after them. */
    static Precedence of(Intent intent, long seniority) {
        if (intent instanceof RouterIntent) {
            return new Precedence(seniority < 0 ? -1 : Priorities.LOWEST, seniority);
        }
        return new Precedence(intent.constraints().priorities().hold(), seniority);
    }

    @Override
    public int compareTo(Precedence other) {
        return rank == other.rank ? Long.compare(seniority, other.seniority) : Integer.compare(rank, other.rank);
    }
}
