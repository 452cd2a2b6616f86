/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.Locale;
import org.wayline.api.InvalidInputException;

/** Bounds on input, well above real networks, that keep an import within the controller's heap. */
enum Limit {
    FILE_SIZE(128 << 20, "characters in a file"),
    NODES(50_000, "nodes"),
    LINKS(200_000, "links"),
    DEMANDS(1_000_000, "demands"),
    NODE_NAME(255, "characters in a node's name"),
    NESTING(64, "levels of nesting"),
    VALUES(1_000, "values in one entry"),
    ROWS(1_100_000, "rows in a table"),
    CELLS(10_000_000, "cells in a table");

    private final int most;
    private final String what;

    Limit(int most, String what) {
        this.most = most;
        this.what = what;
    }

    int most() {
        return most;
    }

    void check(long count) {
        if (count > most) {
            throw new InvalidInputException(refusal());
        }
    }

    void check(long count, int line) {
        if (count > most) {
            throw Errors.at(line, refusal());
        }
    }

    private String refusal() {
        return String.format(Locale.ROOT, "the limit of %,d %s is exceeded", most, what);
    }
}
