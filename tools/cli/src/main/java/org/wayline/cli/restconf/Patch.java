/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Edits of list entries below one top-level container, which make one transaction (RFC 8072). */
public final class Patch {
    static final String MEDIA_TYPE = "application/yang-patch+json";

    private final List<Entry> edits = new ArrayList<>();
    private String resource = "";

    /** Adds an edit that creates or replaces an entry, or removes it if there is none. */
    public void set(DataPath path, Optional<Entry> entry) {
        // OpenDaylight finds no list of another module directly below the resource, so that is the top container.
        resource = path.top();
        edits.add(Entry.empty().with("edit-id", Integer.toString(edits.size()))
            .with("operation", entry.isPresent() ? "replace" : "remove")
            .with("target", path.toString().substring(resource.length()))
            .with("value", entry.map(value -> Entry.empty().with(path.member(), List.of(value))).orElse(null)));
    }

    String resource() {
        return resource;
    }

    @Override
    public String toString() {
        return Entry.empty()
            .with("ietf-yang-patch:yang-patch", Entry.empty().with("patch-id", "wayline").with("edit", edits))
            .toString();
    }
}
