/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import com.google.common.util.concurrent.MoreExecutors;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.device.Handle;
import org.wayline.api.device.NetworkSource;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Forwarding;

/** The source of the network {@code openflow}. It runs a {@link Survey} on a thread of its own. */
public final class OpenFlowSource implements NetworkSource {
    private static final Logger LOG = LoggerFactory.getLogger(OpenFlowSource.class);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(5);
    private static final long COMPLAINT_GAP = TimeUnit.SECONDS.toNanos(10);

    private final Sensors.Factory factory;
    private final Forwarding forwarding;
    private final Set<Run> runs = ConcurrentHashMap.newKeySet();

    public OpenFlowSource(Sensors.Factory factory, Forwarding forwarding) {
        this.factory = factory;
        this.forwarding = forwarding;
    }

    @Override
    public Handle start(NetworkSource.Sink sink) {
        var run = new Run(sink);
        runs.add(run);
        run.thread.scheduleWithFixedDelay(run::step, 0, Survey.STEP.toNanos(), TimeUnit.NANOSECONDS);
        return run;
    }

    /** Ends what is still running when the bundle stops. */
    public void close() {
        runs.forEach(Run::close);
    }

    private final class Run implements Handle {
        private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().daemon().name("wayline-openflow-survey").factory());
        private final Inbox inbox = new Inbox();
        private final Instant origin = Instant.now();
        private final long originNanos = System.nanoTime();
        private final NetworkSource.Sink sink;
        private final Sensors sensors;
        private Survey survey;
        private long nextComplaintAt;

        Run(NetworkSource.Sink sink) {
            this.sink = sink;
            sensors = factory.open(inbox::add, this::now);
        }

        @Override
        public void close() {
            if (runs.remove(this)) {
                MoreExecutors.shutdownAndAwaitTermination(thread, CLOSE_TIMEOUT);
                sensors.close();
                forwarding.fabricChanged(Fabric.UNKNOWN);
            }
        }

        private long now() {
            return System.nanoTime() - originNanos;
        }

        private void step() {
            guarded(() -> {
                if (survey == null) {
                    survey = new Survey(sensors, forwarding, sink, this::now, origin);
                }
                inbox.drain().forEach(event -> guarded(() -> survey.accept(event)));
                survey.step(inbox.droppedPackets());
            });
        }

        // The scheduler would swallow a failure, and never run the survey again.
        @SuppressWarnings("checkstyle:IllegalCatch")
        private void guarded(Runnable work) {
            try {
                work.run();
            } catch (RuntimeException e) {
                if (now() >= nextComplaintAt) {
                    nextComplaintAt = now() + COMPLAINT_GAP;
                    LOG.error("A step of OpenFlow discovery failed; it goes on", e);
                }
            }
        }
    }
}
