/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import java.util.Map;
import java.util.Optional;
import org.wayline.api.Names;
import org.wayline.cli.restconf.Entry;

/** Finds what a user named. */
public final class Lookup {
    private Lookup() {
    }

    /** Returns the entry of a name, or refuses the name with a hint. The field is where the user gave it. */
    public static Entry in(Map<String, Entry> entries, String field, String name, String kind) {
        return Optional.ofNullable(entries.get(name))
            .orElseThrow(() -> Names.unknown(field, name, kind, entries.keySet()));
    }
}
