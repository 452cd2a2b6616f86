/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import java.util.Optional;
import org.wayline.api.device.Host;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.controller.intent.Scene;

/** A network as it is in force. Immutable, and read by computations beside the writer. */
public record NetworkView(Scene scene, int demandCount, List<String> warnings, Optional<Live> live) {
    public NetworkView {
        warnings = List.copyOf(warnings);
    }

    public LinkTelemetry telemetry(String link) {
        return live.map(present -> present.latest().telemetry().get(link)).orElse(LinkTelemetry.NONE);
    }

    public List<Host> hosts() {
        return live.map(present -> present.latest().hosts()).orElse(List.of());
    }

    public Optional<String> stale() {
        return live.flatMap(present -> present.latest().stale());
    }

    /** Returns whether the words about the network as a whole are the same. */
    boolean saysTheSameAs(NetworkView other) {
        return warnings.equals(other.warnings) && stale().equals(other.stale())
            && live.isPresent() == other.live.isPresent();
    }
}
