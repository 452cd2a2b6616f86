/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a fault in a source or a driver from stopping the controller. */
final class Guard {
    private static final Logger LOG = LoggerFactory.getLogger(Guard.class);

    private Guard() {
    }

    /** Runs a plugin's code. If it fails, logs that, and returns the fault. */
    @SuppressWarnings("checkstyle:IllegalCatch")
    static Optional<RuntimeException> run(String what, Runnable call) {
        try {
            call.run();
            return Optional.empty();
        } catch (RuntimeException e) {
            LOG.error("A plugin failed in {}", what, e);
            return Optional.of(e);
        }
    }
}
