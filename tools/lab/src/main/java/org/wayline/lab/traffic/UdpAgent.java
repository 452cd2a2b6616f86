/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.traffic;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Sends and receives UDP on one host, for {@link Traffic}. It takes one-byte orders on its input, answers each with a
 * number, and ends with its input. The arguments are the port to listen on, the longest time to send in nanoseconds,
 * and the flows.
 */
public final class UdpAgent {
    static final int GO = 'g';
    static final int COUNT = 'c';
    static final int HALT = 'h';
    static final int DUMP = 'd';
    static final int SENT = 0;
    static final int RECEIVED = 1;

    private final ByteArrayOutputStream events = new ByteArrayOutputStream(1 << 20);
    private final ByteBuffer event = ByteBuffer.allocate(Integer.BYTES * 3 + Long.BYTES);
    private final List<Source> sources = new ArrayList<>();
    private final AtomicLong received = new AtomicLong();
    private volatile boolean halted;

    private UdpAgent() {
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        var agent = new UdpAgent();
        for (int i = 2; i < args.length; i++) {
            agent.sources.add(new Source(args[i].split(",")));
        }
        try (var inbox = DatagramChannel.open();
                var answers = new DataOutputStream(new FileOutputStream(FileDescriptor.out))) {
            inbox.setOption(StandardSocketOptions.SO_RCVBUF, 4 << 20)
                .bind(new InetSocketAddress(Integer.parseInt(args[0])));
            Thread.ofPlatform().daemon().start(() -> agent.receive(inbox));
            agent.obey(Thread.ofPlatform().daemon().unstarted(() -> agent.send(Long.parseLong(args[1]))), answers);
        }
    }

    private void obey(Thread sender, DataOutputStream answers) throws IOException, InterruptedException {
        for (int order = System.in.read(); order >= 0; order = System.in.read()) {
            if (order == GO) {
                sender.start();
            } else if (order == HALT) {
                halted = true;
                sender.join();
            }
            var dump = order == DUMP ? events.toByteArray() : new byte[0];
            answers.writeLong(order == DUMP ? dump.length : received.get());
            answers.write(dump);
        }
    }

    private void send(long durationNanos) {
        long start = System.nanoTime();
        var queue = new PriorityQueue<Source>(Comparator.comparingLong(source -> source.dueNanos));
        queue.addAll(sources);
        while (!halted && !queue.isEmpty() && queue.element().dueNanos < durationNanos) {
            long early = start + queue.element().dueNanos - System.nanoTime();
            if (early > 0) {
                LockSupport.parkNanos(early);
            } else {
                var source = queue.remove();
                log(SENT, source.id, source.sequence, System.nanoTime());
                source.send();
                queue.add(source);
            }
        }
    }

    private void receive(DatagramChannel inbox) {
        var packet = ByteBuffer.allocateDirect(2048);
        try {
            while (inbox.receive(packet.clear()) != null) {
                log(RECEIVED, packet.getInt(0), packet.getInt(Integer.BYTES), System.nanoTime());
                received.incrementAndGet();
            }
        } catch (IOException e) {
            if (inbox.isOpen()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private synchronized void log(int kind, int flow, int sequence, long nanos) {
        events.writeBytes(event.clear().putInt(kind).putInt(flow).putInt(sequence).putLong(nanos).array());
    }

    /** One flow's sockets and schedule. */
    private static final class Source {
        private final int id;
        private final InetSocketAddress destination;
        private final long gapNanos;
        private final ByteBuffer payload;
        private final List<DatagramChannel> sockets = new ArrayList<>();
        private final boolean poisson;
        private final SplittableRandom random;
        private int sequence;
        private long dueNanos;

        Source(String[] fields) throws IOException {
            id = Integer.parseInt(fields[0]);
            destination = new InetSocketAddress(fields[1], Integer.parseInt(fields[2]));
            gapNanos = Long.parseLong(fields[4]);
            payload = ByteBuffer.allocateDirect(Integer.parseInt(fields[5]));
            poisson = Boolean.parseBoolean(fields[7]);
            random = new SplittableRandom(Long.parseLong(fields[8]));
            var family = fields[1].contains(":") ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET;
            for (int port : random.ints(10_000, 32_000).distinct().limit(Integer.parseInt(fields[6])).toArray()) {
                // Flows may draw the same port. A socket that blocked would hold up the other flows.
                var socket = DatagramChannel.open(family);
                sockets.add(socket);
                socket.setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .setOption(StandardSocketOptions.IP_TOS, Integer.parseInt(fields[3]) << 2)
                    .bind(new InetSocketAddress(port)).configureBlocking(false);
            }
        }

        void send() {
            try {
                sockets.get(sequence % sockets.size())
                    .send(payload.clear().putInt(0, id).putInt(Integer.BYTES, sequence), destination);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            sequence++;
            dueNanos += poisson ? (long) (gapNanos * random.nextExponential()) : gapNanos;
        }
    }
}
