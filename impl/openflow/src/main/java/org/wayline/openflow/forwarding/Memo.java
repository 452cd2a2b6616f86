/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers the last result for each switch, so that tables are compiled again only when their inputs change. */
final class Memo<K, V> {
    private final Map<String, Map.Entry<K, V>> last = new HashMap<>();

    V get(String switchId, K input, Function<K, V> compile) {
        return last.compute(switchId, (id, known) ->
            known != null && known.getKey().equals(input) ? known : Map.entry(input, compile.apply(input))).getValue();
    }

    void clear() {
        last.clear();
    }
}
