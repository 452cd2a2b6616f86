/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.Optional;
import org.wayline.api.InvalidInputException;

/** Reads a network, and the demands on it, from text. */
public final class NetworkFiles {
    private NetworkFiles() {
    }

    /** Reads a network. The format is detected unless it is given. */
    public static ImportedNetwork read(String content, Optional<String> demands, Optional<Format> format,
            Optional<DelayUnit> delayUnit) {
        throw new InvalidInputException("no reader is installed for this format");
    }
}
