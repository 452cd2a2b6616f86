/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.odl.agents;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.p4.status.Addresses;
import org.wayline.p4.status.Exchange;
import org.wayline.p4.status.Secret;
import org.wayline.p4.status.Status;

/** Asks one agent for its tables again and again, on a thread of its own. */
final class Watch implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofSeconds(2);
    private static final Duration LIFE = Duration.ofSeconds(10);

    /** What the operator wrote. */
    record Source(String name, String address, String keyFile) {
    }

    /** The latest that is known. The tables are absent once they are too old. */
    record Reading(Source source, Optional<Status> tables, Optional<Instant> heard, Optional<String> fault) {
    }

    private final Source source;
    private final Thread thread;
    private volatile Reading reading;
    private volatile long heardNanos;

    Watch(Source source) {
        this.source = source;
        reading = new Reading(source, Optional.empty(), Optional.empty(), Optional.empty());
        thread = Thread.ofVirtual().name("wayline-agent-watch").start(this::run);
    }

    Reading reading() {
        Reading latest = reading;
        return System.nanoTime() - heardNanos <= LIFE.toNanos() ? latest
            : new Reading(source, Optional.empty(), latest.heard, latest.fault);
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run() {
        try {
            while (true) {
                ask();
                Thread.sleep(PAUSE);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void ask() {
        try {
            // The key is read each time, so that it can be changed.
            Status status = Exchange.fetch(Addresses.parse(source.address), Secret.read(Path.of(source.keyFile)));
            if (!source.name.equals(status.node())) {
                throw new InvalidInputException("the agent at this address is that of '" + status.node() + "'");
            }
            // What the model cannot hold is refused here, where it spoils no other agent's entry.
            StateMapper.tables(status);
            heardNanos = System.nanoTime();
            reading = new Reading(source, Optional.of(status), Optional.of(Instant.now()), Optional.empty());
        } catch (IOException | RuntimeException e) {
            reading = new Reading(source, reading.tables, reading.heard,
                Optional.of(Objects.requireNonNullElse(e.getMessage(), e.toString())));
        }
    }
}
