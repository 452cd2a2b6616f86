/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.Optional;
import java.util.OptionalLong;
import org.wayline.api.intent.TrafficMatch;

/** What an operator has configured for a demand. What is absent is that of the imported demand with the same id. */
public record DemandSetting(String id, Optional<String> source, Optional<String> destination,
        OptionalLong bandwidthKbps, Optional<TrafficMatch> match, OptionalLong color) {
}
