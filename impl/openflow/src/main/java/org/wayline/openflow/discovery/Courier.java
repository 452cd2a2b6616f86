/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/**
 * Takes packet-ins to the member of a cluster that runs discovery, one batch at a time. What waits meanwhile is bounded
 * as it is there, so a flooding host crowds out no probe.
 */
public final class Courier {
    /** The cluster drops a message of 512 KiB. */
    static final int MOST_BYTES = 128 << 10;
    private static final int BYTES_BESIDE_FRAME = 200;

    private final Inbox inbox = new Inbox();
    private final AtomicBoolean due = new AtomicBoolean();
    private final Executor thread;
    private final Predicate<List<Event.PacketIn>> delivery;

    /**
     * Starts idle.
     *
     * @param thread runs its tasks one at a time
     * @param delivery hands a batch over, waits for that, and tells whether it arrived
     */
    public Courier(Executor thread, Predicate<List<Event.PacketIn>> delivery) {
        this.thread = thread;
        this.delivery = delivery;
    }

    public void take(Event.PacketIn packet) {
        inbox.add(packet);
        if (due.compareAndSet(false, true)) {
            thread.execute(this::deliver);
        }
    }

    private void deliver() {
        due.set(false);
        var packets = inbox.drain().stream().map(Event.PacketIn.class::cast).toList();
        for (int from = 0, to = 0; from < packets.size(); from = to) {
            for (int bytes = 0; to < packets.size() && bytes < MOST_BYTES; to++) {
                bytes += BYTES_BESIDE_FRAME + packets.get(to).frame().remaining();
            }
            // After a failure, the rest would be stale by the time that anyone takes it.
            if (!delivery.test(packets.subList(from, to))) {
                return;
            }
        }
    }
}
