/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import org.wayline.api.InvalidInputException;
import org.wayline.api.request.Disjointness;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Option;

/** How an SR policy or an LSP stands to other paths: its priorities, its disjoint partner, and its standby. */
final class PlacementOptions implements Options.Group {
    static final String DISJOINTNESS = "link|node|srlg";

    @Option(names = "--setup-priority", paramLabel = "0-7", converter = Bounded.Priority.class,
        description = "It may pre-empt paths of a lower hold priority. 0 is the highest. Default: 7.")
    private Long setupPriority;

    @Option(names = "--hold-priority", paramLabel = "0-7", converter = Bounded.Priority.class,
        description = "Its rank once it is placed. Default, and lowest: its setup priority.")
    private Long holdPriority;

    @Option(names = "--disjoint-group", paramLabel = "NAME",
        description = "Keep it apart from the other intent that names this group.")
    private String group;

    @Option(names = "--disjointness", paramLabel = DISJOINTNESS,
        description = "What the two of the group must not share. Default: link.")
    private Disjointness disjointness;

    @Option(names = "--standby", paramLabel = DISJOINTNESS,
        description = "Book a second path, which shares none of this with the first.")
    private Disjointness standby;

    @Override
    public Entry toEntry(Session session) {
        if (disjointness != null && group == null) {
            throw new InvalidInputException("--disjointness needs --disjoint-group; for a second path, see --standby");
        }
        return Entry.empty().with("setup-priority", setupPriority).with("hold-priority", holdPriority)
            .with("disjoint-group", group).with("disjointness", disjointness).with("standby", standby);
    }
}
