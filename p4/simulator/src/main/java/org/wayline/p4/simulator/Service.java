/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import static java.util.Objects.requireNonNullElse;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wayline.p4.runtime.wire.Codec;
import org.wayline.p4.runtime.wire.Schema;
import p4.v1.P4RuntimeGrpc;
import p4.v1.P4RuntimeOuterClass;
import p4.v1.P4RuntimeOuterClass.CapabilitiesRequest;
import p4.v1.P4RuntimeOuterClass.CapabilitiesResponse;
import p4.v1.P4RuntimeOuterClass.ForwardingPipelineConfig;
import p4.v1.P4RuntimeOuterClass.GetForwardingPipelineConfigRequest;
import p4.v1.P4RuntimeOuterClass.GetForwardingPipelineConfigResponse;
import p4.v1.P4RuntimeOuterClass.PacketIn;
import p4.v1.P4RuntimeOuterClass.ReadRequest;
import p4.v1.P4RuntimeOuterClass.ReadResponse;
import p4.v1.P4RuntimeOuterClass.SetForwardingPipelineConfigRequest;
import p4.v1.P4RuntimeOuterClass.SetForwardingPipelineConfigResponse;
import p4.v1.P4RuntimeOuterClass.StreamMessageRequest;
import p4.v1.P4RuntimeOuterClass.StreamMessageResponse;
import p4.v1.P4RuntimeOuterClass.Uint128;
import p4.v1.P4RuntimeOuterClass.WriteRequest;
import p4.v1.P4RuntimeOuterClass.WriteResponse;

/** The P4Runtime service of one life of a switch, from its start to its stop. */
final class Service extends P4RuntimeGrpc.P4RuntimeImplBase {
    private final Clients clients = new Clients();
    private final BiConsumer<Integer, byte[]> packetOut;
    private ForwardingPipelineConfig pipeline;
    private Store store = new Store();
    private int loads;
    private int updates;

    Service(BiConsumer<Integer, byte[]> packetOut) {
        this.packetOut = packetOut;
    }

    synchronized <T> T withStore(Function<Store, T> action) {
        return action.apply(store);
    }

    synchronized void changeStore(Consumer<Store> action) {
        action.accept(store);
    }

    synchronized void changeClients(Consumer<Clients> action) {
        action.accept(clients);
    }

    synchronized int loads() {
        return loads;
    }

    synchronized int updates() {
        return updates;
    }

    synchronized void packetIn(int port, byte[] frame) {
        if (pipeline != null) {
            clients.primary().ifPresent(primary -> primary.onNext(StreamMessageResponse.newBuilder().setPacket(PacketIn
                .newBuilder().setPayload(ByteString.copyFrom(frame)).addMetadata(Codec.portMetadata(port))).build()));
        }
    }

    @Override
    public synchronized void setForwardingPipelineConfig(SetForwardingPipelineConfigRequest request,
            StreamObserver<SetForwardingPipelineConfigResponse> reply) {
        answer(reply, () -> {
            requirePrimary(request.getElectionId());
            if (!request.getConfig().getP4Info().equals(Schema.P4_INFO)
                    || request.getConfig().getP4DeviceConfig().isEmpty()) {
                throw Status.INVALID_ARGUMENT.withDescription("only Wayline's pipeline runs here").asRuntimeException();
            }
            pipeline = request.getConfig();
            store = new Store();
            loads++;
            return SetForwardingPipelineConfigResponse.getDefaultInstance();
        });
    }

    @Override
    public synchronized void getForwardingPipelineConfig(GetForwardingPipelineConfigRequest request,
            StreamObserver<GetForwardingPipelineConfigResponse> reply) {
        answer(reply, () -> {
            requirePipeline();
            var response = GetForwardingPipelineConfigResponse.newBuilder();
            response.getConfigBuilder().setCookie(pipeline.getCookie());
            return response.build();
        });
    }

    @Override
    public synchronized void write(WriteRequest request, StreamObserver<WriteResponse> reply) {
        answer(reply, () -> {
            requirePrimary(request.getElectionId());
            requirePipeline();
            updates += request.getUpdatesCount();
            var outcomes = request.getUpdatesList().stream().map(store::apply).toList();
            if (outcomes.stream().allMatch(Status::isOk)) {
                return WriteResponse.getDefaultInstance();
            }
            var failure = com.google.rpc.Status.newBuilder().setCode(Status.Code.UNKNOWN.value());
            outcomes.forEach(outcome -> failure.addDetails(Any.pack(P4RuntimeOuterClass.Error.newBuilder()
                .setCanonicalCode(outcome.getCode().value())
                .setMessage(requireNonNullElse(outcome.getDescription(), "")).build())));
            throw StatusProto.toStatusRuntimeException(failure.build());
        });
    }

    @Override
    public synchronized void read(ReadRequest request, StreamObserver<ReadResponse> reply) {
        answer(reply, () -> {
            requirePipeline();
            return ReadResponse.newBuilder().addAllEntities(
                request.getEntitiesList().stream().map(store::read).flatMap(List::stream).toList()).build();
        });
    }

    @Override
    public void capabilities(CapabilitiesRequest request, StreamObserver<CapabilitiesResponse> reply) {
        answer(reply, () -> CapabilitiesResponse.newBuilder().setP4RuntimeApiVersion("1.3.0").build());
    }

    @Override
    public StreamObserver<StreamMessageRequest> streamChannel(StreamObserver<StreamMessageResponse> stream) {
        // With a handler, gRPC drops what is sent to a client that has gone, and does not throw.
        ((ServerCallStreamObserver<StreamMessageResponse>) stream)
            .setOnCancelHandler(() -> changeClients(all -> all.leave(stream)));
        return new StreamObserver<>() {
            @Override
            public void onNext(StreamMessageRequest request) {
                var packet = request.getPacket();
                if (request.hasArbitration()) {
                    changeClients(all -> all.bid(stream, request.getArbitration().getElectionId()));
                } else if (packet.getMetadataCount() == 1 && maySend(stream)) {
                    packetOut.accept(Codec.number(packet.getMetadata(0).getValue()).intValue(),
                        packet.getPayload().toByteArray());
                }
            }

            @Override
            public void onError(Throwable error) {
                changeClients(all -> all.leave(stream));
            }

            @Override
            public void onCompleted() {
                changeClients(all -> all.leave(stream));
                stream.onCompleted();
            }
        };
    }

    private synchronized boolean maySend(StreamObserver<StreamMessageResponse> stream) {
        return pipeline != null && clients.primary().filter(stream::equals).isPresent();
    }

    private void requirePrimary(Uint128 id) {
        if (!clients.isPrimary(id)) {
            throw Status.PERMISSION_DENIED.withDescription("not the primary").asRuntimeException();
        }
    }

    private void requirePipeline() {
        if (pipeline == null) {
            throw Status.FAILED_PRECONDITION.withDescription("no pipeline is loaded").asRuntimeException();
        }
    }

    private static <T> void answer(StreamObserver<T> reply, Supplier<T> response) {
        try {
            reply.onNext(response.get());
            reply.onCompleted();
        } catch (StatusRuntimeException e) {
            reply.onError(e);
        }
    }
}
