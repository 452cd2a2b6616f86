/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api;

import java.util.Locale;

/** Bounds on input, well above what real networks need, that keep the controller within its heap. */
public enum Limit {
    REQUEST_SIZE(80 << 20, "bytes in a request"),
    REQUEST_VALUES(100_000, "values in a request"),
    FILE_SIZE(64 << 20, "characters in a file"),
    NODES(50_000, "nodes"),
    LINKS(200_000, "links"),
    DEMANDS(1_000_000, "demands"),
    NODE_NAME(255, "characters in a node's name"),
    NESTING(64, "levels of nesting"),
    VALUES(1_000, "values in one entry"),
    ROWS(1_100_000, "rows in a table"),
    CELLS(10_000_000, "cells in a table"),
    NETWORKS(1_000, "networks"),
    ALL_ELEMENTS(400_000, "nodes and links in all networks together"),
    INTENTS(50_000, "intents in a network");

    private final int most;
    private final String what;

    Limit(int most, String what) {
        this.most = most;
        this.what = what;
    }

    public int most() {
        return most;
    }

    /** Refuses a count past the limit. */
    public void check(long count) {
        if (count > most) {
            throw new InvalidInputException(refusal());
        }
    }

    /** Refuses a count past the limit, at a line of a file. */
    public void check(long count, int line) {
        if (count > most) {
            throw new InvalidInputException("line " + line + ": " + refusal());
        }
    }

    /** Returns the words that name the limit. */
    public String refusal() {
        return String.format(Locale.ROOT, "the limit of %,d %s is exceeded", most, what);
    }
}
