/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.device.Handle;
import org.wayline.p4.adapter.device.Channel;
import org.wayline.p4.adapter.device.Condition;
import org.wayline.p4.adapter.device.Counters;
import org.wayline.p4.pipeline.Counter;
import org.wayline.p4.pipeline.Pipeline;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Change;
import org.wayline.p4.runtime.Session;
import org.wayline.p4.runtime.SwitchException;
import org.wayline.p4.runtime.Target;

/** Keeps a session with one switch, on a thread of its own, so that a slow switch holds up no other. */
final class Connection implements Handle {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final long COUNT_PERIOD = TimeUnit.SECONDS.toNanos(1);
    private static final int AUDIT_ROUNDS = 10;
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 1600;
    /** Each port has its own allowance, so that a host's flood does not crowd out the probes. */
    private static final int MOST_FRAMES_WAITING = 64;

    private final AtomicIntegerArray waiting = new AtomicIntegerArray(Pipeline.CPU_PORT);
    private final Semaphore alarm = new Semaphore(0);
    private final Target target;
    private final Events events;
    private final Executor lane;
    private volatile boolean closed;
    private long pauseMillis = FIRST_PAUSE_MILLIS;
    private String complaint = "";

    private Connection(Target target, Events events, Executor lane) {
        this.target = target;
        this.events = events;
        this.lane = lane;
    }

    static Handle open(Target target, Events events, Executor lane) {
        var connection = new Connection(target, events, lane);
        Thread.ofPlatform().daemon().name("wayline-p4-" + target.address()).start(connection::run);
        return connection;
    }

    /** Ends the session once the writes asked for are done. */
    @Override
    public void close() {
        closed = true;
        alarm.release();
    }

    private void run() {
        try {
            while (!closed) {
                attempt();
                alarm.drainPermits();
                if (!closed) {
                    await(TimeUnit.MILLISECONDS.toNanos(pauseMillis));
                }
                pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    // Whatever goes wrong with one session, the next must be tried.
    @SuppressWarnings("checkstyle:IllegalCatch")
    private void attempt() throws InterruptedException {
        var listener = new Listener();
        try (var session = Session.open(target, listener)) {
            while (!closed) {
                listener.check();
                if (session.isPrimary()) {
                    serve(session, listener);
                } else {
                    down(Condition.State.STANDBY, "another controller is its primary", null);
                    await(COUNT_PERIOD);
                }
            }
        } catch (SwitchException e) {
            down(switch (e.kind()) {
                case REFUSED -> Condition.State.FAILED;
                case NOT_PRIMARY -> Condition.State.STANDBY;
                case UNREACHABLE, NO_PIPELINE -> Condition.State.CONNECTING;
            }, e.getMessage(), null);
        } catch (RuntimeException e) {
            down(Condition.State.FAILED, "the session failed: " + e, e);
        }
    }

    private void serve(Session session, Listener listener) throws SwitchException, InterruptedException {
        boolean loaded = session.ensurePipeline();
        var tenure = new Tenure(session);
        var held = session.read(Table.ofController());
        LOG.info("Connected to the P4 switch at {}; pipeline loaded: {}", target.address(), loaded);
        complaint = "";
        tell(() -> events.connected(tenure, held));
        long round = Math.floorDiv(System.nanoTime(), COUNT_PERIOD);
        int unaudited = 0;
        while (session.isPrimary() && !(closed && tenure.writes.isEmpty())) {
            listener.check();
            var changes = tenure.writes.poll();
            if (changes != null) {
                var result = session.write(changes);
                tell(() -> events.written(result));
                // A refusal may mean that the switch holds something else than was thought.
                unaudited = result.isComplete() ? unaudited : AUDIT_ROUNDS;
            }
            long due = Math.floorDiv(System.nanoTime(), COUNT_PERIOD);
            if (due != round) {
                round = due;
                count(session, round);
                unaudited++;
                pauseMillis = FIRST_PAUSE_MILLIS;
            }
            if (unaudited >= AUDIT_ROUNDS) {
                unaudited = 0;
                var found = session.read(Table.ofController());
                tell(() -> events.read(found));
            }
            await((round + 1) * COUNT_PERIOD - System.nanoTime());
        }
    }

    private void count(Session session, long round) throws SwitchException {
        long from = System.nanoTime();
        var sent = session.counters(Counter.SENT);
        var received = session.counters(Counter.RECEIVED);
        var counters = new Counters(round, from, System.nanoTime(), sent, received, session.counters(Counter.DROPS),
            session.traffic(Table.POLICIES));
        tell(() -> events.counted(counters));
    }

    private void await(long nanos) throws InterruptedException {
        if (alarm.tryAcquire(nanos, TimeUnit.NANOSECONDS)) {
            LOG.trace("Woken for {}", target);
        }
    }

    private void down(Condition.State state, String reason, Throwable fault) {
        if (!reason.equals(complaint) && !closed) {
            complaint = reason;
            LOG.warn("No session with the P4 switch at {}: {}", target.address(), reason, fault);
        }
        tell(() -> events.disconnected(new Condition(state, reason)));
    }

    private void tell(Runnable event) {
        lane.execute(() -> {
            if (!closed) {
                event.run();
            }
        });
    }

    /** One spell as the primary. Writes that were meant for an earlier one are never made. */
    private final class Tenure implements Channel {
        private final Queue<List<Change>> writes = new ConcurrentLinkedQueue<>();
        private final Session session;

        Tenure(Session session) {
            this.session = session;
        }

        @Override
        public void write(List<Change> changes) {
            writes.add(changes);
            alarm.release();
        }

        @Override
        public boolean send(int port, byte[] frame) {
            return session.packetOut(port, frame);
        }
    }

    private final class Listener implements Session.Listener {
        private volatile SwitchException loss;

        @Override
        public void primaryChanged(boolean primary) {
            alarm.release();
        }

        @Override
        public void packetIn(int port, byte[] frame) {
            if (port > 0 && port < waiting.length() && waiting.get(port) < MOST_FRAMES_WAITING) {
                waiting.incrementAndGet(port);
                tell(() -> {
                    waiting.decrementAndGet(port);
                    events.packetIn(port, frame);
                });
            }
        }

        @Override
        public void lost(SwitchException cause) {
            loss = cause;
            alarm.release();
        }

        void check() throws SwitchException {
            if (loss != null) {
                throw loss;
            }
        }
    }
}
