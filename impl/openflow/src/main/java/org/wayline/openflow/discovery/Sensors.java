/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.wayline.api.device.Handle;
import org.wayline.openflow.fabric.Port;

/** The way to the switches and the datastore. No call waits; answers come as events, or never. */
public interface Sensors extends Handle {
    /** The port number that stands for a switch's own flow table. No real port has it. */
    long LOOP = 0;

    void send(Port port, byte[] frame);

    void echo(String switchId);

    void readCounters(String switchId);

    /** Returns the share of the processors' time in use since the previous call, or a negative number. */
    double processorLoad();

    void publish(Overview overview);

    /** Makes sensors. */
    interface Factory {
        /** Starts to send events, from any thread, with times from the given clock. */
        Sensors open(Consumer<Event> events, LongSupplier clock);
    }
}
