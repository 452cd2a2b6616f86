/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import org.wayline.api.InvalidInputException;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;

/** One update of a switch. */
public record Change(Type type, Entry entry) {
    /** What happens to the entry. */
    public enum Type {
        INSERT,
        MODIFY,
        DELETE
    }

    /**
     * Returns the changes that turn what a switch holds into what it should hold.
     *
     * @throws InvalidInputException if two wanted entries have one key and differ
     */
    public static List<Change> between(Collection<Entry> held, Collection<Entry> wanted) {
        var left = new LinkedHashMap<Key, Entry>();
        held.forEach(entry -> left.put(entry.key(), entry));
        var seen = new HashSet<Key>();
        var changes = new ArrayList<Change>();
        for (var entry : new LinkedHashSet<>(wanted)) {
            if (!seen.add(entry.key())) {
                throw new InvalidInputException("two different entries are wanted for " + entry.key());
            }
            var old = left.remove(entry.key());
            if (!entry.equals(old)) {
                changes.add(new Change(old == null ? Type.INSERT : Type.MODIFY, entry));
            }
        }
        left.values().forEach(entry -> changes.add(new Change(Type.DELETE, entry)));
        return changes;
    }
}
