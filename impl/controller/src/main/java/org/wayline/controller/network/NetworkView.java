/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import org.wayline.controller.intent.Scene;

/** A network as it is in force. Immutable, and read by computations beside the writer. */
public record NetworkView(Scene scene, int demandCount, List<String> warnings) {
    public NetworkView {
        warnings = List.copyOf(warnings);
    }
}
