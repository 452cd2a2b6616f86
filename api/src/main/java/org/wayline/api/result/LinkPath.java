/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.result;

import java.util.List;

/**
 * An explicit path.
 *
 * @param links the ids of its links, first to last
 * @param cost the value of the objective; for a QoS path, the sum of the IGP metrics
 * @param delayMicros the sum of the links' delays
 * @param lossPpm the loss from end to end, with the links losing independently
 * @param proven false if a cheaper one may exist: the search was cut short, or weighed more than the objective
 */
public record LinkPath(List<String> links, long cost, long delayMicros, long lossPpm, boolean proven) {
    public LinkPath {
        links = List.copyOf(links);
    }

    public LinkPath(List<String> links, long cost, long delayMicros, long lossPpm) {
        this(links, cost, delayMicros, lossPpm, true);
    }
}
