/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import java.util.Optional;
import org.wayline.api.network.Network;

/** Learns networks from devices. */
public interface NetworkSource {
    /** Starts to report. It returns at once. */
    Handle start(Sink sink);

    /** Takes what a source learns. Any thread may call it. */
    interface Sink {
        /**
         * Returns the nodes and links last reported under a name, perhaps before a restart. Until the first report
         * they stay in force, marked stale, and no intent moves. A source therefore starts from them, or waits until
         * it has rediscovered them. This call may wait for the datastore.
         */
        Optional<Network> lastKnown(String network);

        /** Replaces all that is known of a network, and makes it if it is new. It never waits; the latest wins. */
        void report(String network, Observation observation);
    }
}
