/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.wayline.api.intent.IntentId;
import org.wayline.api.request.TrafficClass;

/** The traffic of an intent, or of one class of a QoS policy. */
public record Aggregate(IntentId intent, Optional<TrafficClass> trafficClass) {
    public Aggregate {
        requireNonNull(intent);
        requireNonNull(trafficClass);
    }
}
