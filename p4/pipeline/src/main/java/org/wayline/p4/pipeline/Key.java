/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What tells one entry from all others of a switch.
 *
 * @param table where it is
 * @param fields its matches, by their names in the P4Info; one that matches everything is left out
 * @param priority in the tables of policies at least 1, and the highest wins; elsewhere 0
 */
public record Key(Table table, Map<String, Match> fields, int priority) {
    public Key {
        fields = Map.copyOf(fields.entrySet().stream().filter(field -> field.getValue().mask().signum() != 0)
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    @Override
    public String toString() {
        return table.alias() + " " + new TreeMap<>(fields) + (priority == 0 ? "" : " at priority " + priority);
    }
}
