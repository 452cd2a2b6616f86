/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import com.google.protobuf.ByteString;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.p4.pipeline.Pipeline;
import org.wayline.p4.runtime.wire.Codec;
import p4.v1.P4RuntimeOuterClass.CapabilitiesRequest;
import p4.v1.P4RuntimeOuterClass.MasterArbitrationUpdate;
import p4.v1.P4RuntimeOuterClass.PacketOut;
import p4.v1.P4RuntimeOuterClass.StreamMessageRequest;
import p4.v1.P4RuntimeOuterClass.StreamMessageResponse;
import p4.v1.P4RuntimeOuterClass.Uint128;

/** The stream to a switch, which carries arbitration and packets, and whose end is the session's. */
final class SwitchStream implements StreamObserver<StreamMessageResponse> {
    private static final Logger LOG = LoggerFactory.getLogger(SwitchStream.class);
    private static final int WAITING_PACKETS = 1024;
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);

    private final ExecutorService events =
        new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(),
            Thread.ofVirtual().name("p4runtime-events").factory(), new ThreadPoolExecutor.DiscardPolicy());
    private final Semaphore room = new Semaphore(WAITING_PACKETS);
    private final CountDownLatch ended = new CountDownLatch(1);
    private final AtomicReference<SwitchException> loss = new AtomicReference<>();
    private final Object sending = new Object();
    private final Connection connection;
    private final Session.Listener listener;
    private final Election election;
    private ClientCallStreamObserver<StreamMessageRequest> requests;
    private volatile boolean closed;

    SwitchStream(Connection connection, Session.Listener listener, boolean visitor) {
        this.connection = connection;
        this.listener = listener;
        election = new Election(visitor, this::bid, primary -> tell(() -> listener.primaryChanged(primary)));
    }

    Election election() {
        return election;
    }

    /** Opens the stream, and returns when the switch has answered the first bid. */
    void start() throws SwitchException {
        synchronized (sending) {
            requests = connection.stream(this);
        }
        if (!election.join()) {
            close();
            var cause = loss.get();
            throw new SwitchException(cause.kind(), cause.getMessage(), cause);
        }
        Thread.ofVirtual().name("p4runtime-heartbeat").start(this::watch);
    }

    boolean packetOut(int port, byte[] frame) {
        var packet = PacketOut.newBuilder().setPayload(ByteString.copyFrom(frame))
            .addMetadata(Codec.portMetadata(Pipeline.checkPort(port)));
        synchronized (sending) {
            // gRPC would buffer without bound for a switch that has stopped reading.
            if (!election.isPrimaryNow() || !requests.isReady()) {
                return false;
            }
            requests.onNext(StreamMessageRequest.newBuilder().setPacket(packet).build());
            return true;
        }
    }

    void close() {
        closed = true;
        lose(connection.failure(SwitchException.Kind.UNREACHABLE, "does not answer in time", null));
    }

    @Override
    public void onNext(StreamMessageResponse message) {
        if (message.hasArbitration()) {
            connection.answered();
            election.answered(message.getArbitration());
        } else if (!message.hasPacket() || message.getPacket().getMetadataCount() != 1) {
            LOG.debug("Ignoring {}", message);
        } else if (room.tryAcquire()) {
            var packet = message.getPacket();
            tell(() -> {
                room.release();
                listener.packetIn(Codec.number(packet.getMetadata(0).getValue()).intValue(),
                    packet.getPayload().toByteArray());
            });
        }
    }

    @Override
    public void onError(Throwable error) {
        lose(connection.explain(error));
    }

    @Override
    public void onCompleted() {
        lose(connection.failure(SwitchException.Kind.UNREACHABLE, "has ended the session", null));
    }

    private void bid(Uint128 id) {
        synchronized (sending) {
            requests.onNext(StreamMessageRequest.newBuilder().setArbitration(
                MasterArbitrationUpdate.newBuilder().setDeviceId(connection.deviceId()).setElectionId(id)).build());
        }
    }

    /** Keeps alive by calls, since BMv2's gRPC hangs up on an idle client that pings more than every five minutes. */
    private void watch() {
        try {
            while (!ended.await(HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS)) {
                try {
                    connection.call(Connection.DEADLINE,
                        stub -> stub.capabilities(CapabilitiesRequest.getDefaultInstance()));
                } catch (SwitchException e) {
                    // A refusal is a sign of life too.
                    if (e.kind() == SwitchException.Kind.UNREACHABLE) {
                        lose(e);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void lose(SwitchException cause) {
        if (loss.compareAndSet(null, cause)) {
            election.end();
            ended.countDown();
            connection.close();
            if (election.answers() > 0) {
                tell(() -> listener.lost(cause));
            }
            events.shutdown();
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void tell(Runnable event) {
        events.execute(() -> {
            try {
                if (!closed) {
                    event.run();
                }
            } catch (RuntimeException e) {
                LOG.warn("A listener of a P4Runtime session failed", e);
            }
        });
    }
}
