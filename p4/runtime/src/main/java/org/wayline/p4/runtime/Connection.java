/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import static java.util.Objects.requireNonNullElse;

import io.grpc.ChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.TlsChannelCredentials;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.nio.channels.ClosedChannelException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import p4.v1.P4RuntimeGrpc;
import p4.v1.P4RuntimeOuterClass.StreamMessageRequest;
import p4.v1.P4RuntimeOuterClass.StreamMessageResponse;

/** The gRPC channel to a switch. It gives each call a deadline, and each failure words. */
final class Connection {
    static final Duration DEADLINE = Duration.ofSeconds(10);
    static final Duration BULK_DEADLINE = Duration.ofSeconds(30);
    /** BMv2 answers a read with one message, and a failed write with a trailer that covers every update. */
    private static final int MESSAGE_BYTES = 64 << 20;
    private static final int TRAILER_BYTES = 1 << 20;

    private final Target target;
    private final ManagedChannel channel;
    private volatile boolean answered;

    Connection(Target target) throws SwitchException {
        this.target = target;
        var address = new InetSocketAddress(target.host(), target.port());
        if (address.isUnresolved()) {
            throw failure(SwitchException.Kind.UNREACHABLE, "has an unknown host name", null);
        }
        try {
            channel = NettyChannelBuilder.forAddress(address, credentials(target.tls())).directExecutor()
                .disableRetry().maxInboundMessageSize(MESSAGE_BYTES).maxInboundMetadataSize(TRAILER_BYTES).build();
        } catch (IOException | IllegalArgumentException e) {
            throw new SwitchException(SwitchException.Kind.REFUSED, "cannot use the TLS files for " + target.address()
                + " (PEM, with the key in unencrypted PKCS #8): " + e.getMessage(), e);
        }
    }

    long deviceId() {
        return target.deviceId();
    }

    <T> T call(Duration deadline, Function<P4RuntimeGrpc.P4RuntimeBlockingStub, T> call) throws SwitchException {
        try {
            var reply = call.apply(P4RuntimeGrpc.newBlockingStub(channel).withDeadlineAfter(deadline));
            answered();
            return reply;
        } catch (StatusRuntimeException e) {
            throw explain(e);
        }
    }

    ClientCallStreamObserver<StreamMessageRequest> stream(StreamObserver<StreamMessageResponse> receiver) {
        return (ClientCallStreamObserver<StreamMessageRequest>) P4RuntimeGrpc.newStub(channel).streamChannel(receiver);
    }

    /** Notes that the two ends have understood each other. */
    void answered() {
        answered = true;
    }

    void close() {
        channel.shutdownNow();
    }

    SwitchException failure(SwitchException.Kind kind, String predicate, Throwable cause) {
        return new SwitchException(kind, "the switch at " + target.address() + " " + predicate, cause);
    }

    SwitchException explain(Throwable error) {
        var status = Status.fromThrowable(error);
        var detail = requireNonNullElse(status.getDescription(), status.getCode().name());
        for (var cause = status.getCause(); cause != null; cause = cause.getCause()) {
            detail = requireNonNullElse(cause.getMessage(), detail);
            if (cause instanceof SSLException) {
                return failure(SwitchException.Kind.REFUSED, "failed the TLS handshake: " + detail, error);
            }
        }
        // gRPC has no code for a connection that closes just before a write.
        return switch (status.getCause() instanceof ClosedChannelException ? Status.Code.UNAVAILABLE
            : status.getCode()) {
            case UNAVAILABLE, CANCELLED -> failure(SwitchException.Kind.UNREACHABLE,
                "is out of reach: " + detail + (mayBeTls(status) ? "; check that both ends agree on TLS" : ""), error);
            case DEADLINE_EXCEEDED -> failure(SwitchException.Kind.UNREACHABLE, "does not answer in time", error);
            case PERMISSION_DENIED -> failure(SwitchException.Kind.NOT_PRIMARY, "has another primary", error);
            case FAILED_PRECONDITION -> failure(SwitchException.Kind.NO_PIPELINE, "is not ready: " + detail, error);
            default -> failure(SwitchException.Kind.REFUSED, "refuses: " + detail, error);
        };
    }

    /** A switch that dislikes a client's TLS, or its lack, just hangs up before its first answer. */
    private boolean mayBeTls(Status status) {
        return !answered && !(status.getCause() instanceof ConnectException);
    }

    private static ChannelCredentials credentials(Optional<Tls> security) throws IOException {
        if (security.isEmpty()) {
            return InsecureChannelCredentials.create();
        }
        var tls = security.orElseThrow();
        var builder = TlsChannelCredentials.newBuilder().trustManager(tls.authority().toFile());
        if (tls.certificate().isPresent()) {
            builder.keyManager(tls.certificate().orElseThrow().toFile(), tls.key().orElseThrow().toFile());
        }
        return builder.build();
    }
}
