/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.math.BigInteger;
import java.util.Map;

/**
 * A table entry in canonical form: one that is read back equals the one that was written. {@link Entries} and
 * {@link Policies} make them.
 *
 * @param key what it matches
 * @param action the alias of its action in the P4Info
 * @param parameters the action's arguments, by name
 */
public record Entry(Key key, String action, Map<String, BigInteger> parameters) {
    public Entry {
        parameters = Map.copyOf(parameters);
    }

    public Table table() {
        return key.table();
    }
}
