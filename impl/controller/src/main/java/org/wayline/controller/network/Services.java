/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.time.InstantSource;
import java.util.List;
import java.util.function.Supplier;
import org.wayline.api.device.Driver;

/** What the writers of all networks share. The drivers come and go with their bundles. */
@SuppressFBWarnings(value = "EI_EXPOSE_REP", justification = "The threads are there to be shared")
public record Services(NetworkStore store, StatePublisher publisher, Supplier<List<Driver>> drivers,
        InstantSource clock, Threads threads) {
    public Services(NetworkStore store, StatePublisher publisher, Supplier<List<Driver>> drivers, InstantSource clock) {
        this(store, publisher, drivers, clock, Threads.pooled());
    }
}
