/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.network.Link;

/** One direction of a link, the port that it leaves by, and its measurements. */
public record Wire(Port port, Link link, LinkTelemetry telemetry) {
}
