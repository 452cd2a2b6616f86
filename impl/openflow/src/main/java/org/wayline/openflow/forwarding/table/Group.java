/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayline.api.InvalidInputException;

/** A group entry. */
public record Group(EntryId id, Type type, List<Bucket> buckets) implements Entry {
    public Group {
        buckets = List.copyOf(buckets);
    }

    /** Returns a group. Another salt gives the same group another id. */
    public static Group of(Type type, List<Bucket> buckets, int salt) {
        int height = buckets.stream().flatMap(bucket -> bucket.group().stream())
            .mapToInt(group -> group.height() + 1).max().orElse(0);
        InvalidInputException.checkRange("the length of a chain of groups", height, 0, EntryId.MAX_HEIGHT);
        return new Group(EntryId.ofGroup(height, type, buckets, salt), type, buckets);
    }

    /** How a group chooses its bucket. */
    public enum Type {
        /** By weight among the live ones, the same for all packets of a flow. */
        SELECT,
        /** The first live one. */
        FAST_FAILOVER,
        /** It has only one. */
        INDIRECT
    }

    /**
     * One choice of a group.
     *
     * @param weight its share in a select group, and else 0
     * @param watchedPort the port on whose state it depends, which a fast-failover group must give
     * @param actions an action set: at most one action of each type
     */
    public record Bucket(int weight, OptionalLong watchedPort, List<Action> actions) {
        public Bucket {
            actions = List.copyOf(actions);
        }

        /** Returns the group to which it hands packets. */
        public Optional<EntryId> group() {
            return actions.getLast() instanceof Action.ToGroup next ? Optional.of(next.group()) : Optional.empty();
        }
    }
}
