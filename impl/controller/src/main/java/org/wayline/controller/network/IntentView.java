/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.api.intent.IntentState;
import org.wayline.api.intent.Route;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.Placement;
import org.wayline.controller.intent.Standing;
import org.wayline.controller.intent.Tracked;

/** An intent as operators see it, with its latest moves, newest first. One that is being deleted has only a status. */
public record IntentView(Optional<Intent> intent, Optional<Placement> placement, Status status, Instant since,
        List<Move> moves) {
    private static final int MOST_MOVES = 5;

    public IntentView {
        moves = List.copyOf(moves);
    }

    /** A change of path, or its loss. */
    public record Move(Instant time, String reason) {
    }

    /** Describes an intent, given what was last shown of it. Its time stays unless its state or its routes differ. */
    static IntentView of(Tracked tracked, Status status, Optional<IntentView> shown, Instant now) {
        boolean moved = shown.filter(last -> last.intent.isPresent() && !last.routes().equals(tracked.routes()))
            .isPresent();
        var earlier = shown.map(IntentView::moves).orElse(List.of());
        return new IntentView(Optional.of(tracked.intent()), tracked.placement(), status,
            moved ? now : since(shown, status, now), moved
                ? Stream.concat(Stream.of(new Move(now, why(tracked))), earlier.stream()).limit(MOST_MOVES).toList()
                : earlier);
    }

    static IntentView deleting(Optional<IntentView> shown, Instant now) {
        return new IntentView(Optional.empty(), Optional.empty(), Status.DELETING, since(shown, Status.DELETING, now),
            List.of());
    }

    public IntentState state() {
        return status.state();
    }

    public List<Route> routes() {
        return placement.map(Placement::routes).orElse(List.of());
    }

    private static Instant since(Optional<IntentView> shown, Status status, Instant now) {
        return shown.filter(last -> last.state() == status.state()).map(IntentView::since).orElse(now);
    }

    private static String why(Tracked tracked) {
        return switch (tracked.standing()) {
            case Standing.Placed placed -> placed.movedBecause().orElse("it has a path again");
            case Standing.Waiting waiting -> "it lost its path: " + waiting.reason();
            case Standing.Rejected rejected -> "it lost its path: " + rejected.reason();
        };
    }
}
