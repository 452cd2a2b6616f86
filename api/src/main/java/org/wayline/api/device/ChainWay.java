/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.wayline.api.network.Instance;
import org.wayline.api.result.Segment;

/**
 * What the devices are to do for a service chain. Without stages it has no path, and its packets are to be dropped
 * where they enter, so that none passes a function by.
 *
 * @param forward the stages from the source: one to each instance, and a last one to the destination
 * @param back the same from the destination, for a symmetric chain
 * @param symmetric whether the packets that match in reverse belong to the chain too
 */
public record ChainWay(List<Stage> forward, List<Stage> back, boolean symmetric) {
    public ChainWay {
        forward = List.copyOf(forward);
        back = List.copyOf(back);
    }

    public boolean isBlocked() {
        return forward.isEmpty();
    }

    /**
     * The way to the next instance, or to the end.
     *
     * @param links its links, first to last; none if both are at one node
     * @param segments the shortest segment list that takes exactly those links
     * @param instance where it ends, unless it is the last
     */
    public record Stage(List<String> links, List<Segment> segments, Optional<Instance> instance) {
        public Stage {
            links = List.copyOf(links);
            segments = List.copyOf(segments);
            requireNonNull(instance);
        }
    }
}
