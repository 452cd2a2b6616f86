/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.intent;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;

/** Names an intent within its network. */
public record IntentId(IntentKind kind, String name) implements Comparable<IntentId> {
    private static final Comparator<IntentId> ORDER =
        Comparator.comparing(IntentId::kind).thenComparing(IntentId::name);

    public IntentId {
        requireNonNull(kind);
        requireNonNull(name);
    }

    @Override
    public int compareTo(IntentId other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return kind.words() + " '" + name + "'";
    }
}
