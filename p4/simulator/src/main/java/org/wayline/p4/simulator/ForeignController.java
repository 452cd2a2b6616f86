/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import com.google.protobuf.ByteString;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.StreamObserver;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.wayline.p4.pipeline.Pipeline;
import org.wayline.p4.runtime.Target;
import org.wayline.p4.runtime.wire.Schema;
import p4.v1.P4RuntimeGrpc;
import p4.v1.P4RuntimeOuterClass.Entity;
import p4.v1.P4RuntimeOuterClass.MasterArbitrationUpdate;
import p4.v1.P4RuntimeOuterClass.SetForwardingPipelineConfigRequest;
import p4.v1.P4RuntimeOuterClass.StreamMessageRequest;
import p4.v1.P4RuntimeOuterClass.StreamMessageResponse;
import p4.v1.P4RuntimeOuterClass.Uint128;
import p4.v1.P4RuntimeOuterClass.Update;
import p4.v1.P4RuntimeOuterClass.WriteRequest;

/** Another controller of a switch, simulated or real, which outbids Wayline's and stays until it is closed. */
public final class ForeignController implements AutoCloseable {
    private static final Uint128 ID = Uint128.newBuilder().setHigh(1).build();
    private static final long PATIENCE_SECONDS = 10;

    private final ManagedChannel channel;

    private ForeignController(ManagedChannel channel) {
        this.channel = channel;
    }

    /** Connects in plain text, and returns when the switch has answered its bid. */
    public static ForeignController occupy(Target target) {
        var channel = NettyChannelBuilder.forAddress(new InetSocketAddress(target.host(), target.port()),
            InsecureChannelCredentials.create()).build();
        var answered = new CompletableFuture<StreamMessageResponse>();
        P4RuntimeGrpc.newStub(channel).streamChannel(new StreamObserver<>() {
            @Override
            public void onNext(StreamMessageResponse message) {
                answered.complete(message);
            }

            @Override
            public void onError(Throwable error) {
                answered.completeExceptionally(error);
            }

            @Override
            public void onCompleted() {
                answered.cancel(false);
            }
        }).onNext(StreamMessageRequest.newBuilder().setArbitration(
            MasterArbitrationUpdate.newBuilder().setDeviceId(target.deviceId()).setElectionId(ID)).build());
        answered.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        return new ForeignController(channel);
    }

    /** Loads our program under another cookie, so that the switch seems to run another. */
    public void loadPipeline(long deviceId) {
        var request = SetForwardingPipelineConfigRequest.newBuilder().setDeviceId(deviceId).setElectionId(ID)
            .setAction(SetForwardingPipelineConfigRequest.Action.VERIFY_AND_COMMIT);
        request.getConfigBuilder().setP4Info(Schema.P4_INFO)
            .setP4DeviceConfig(ByteString.copyFrom(Pipeline.deviceConfig())).getCookieBuilder().setCookie(1);
        stub().setForwardingPipelineConfig(request.build());
    }

    /** Inserts an entity as it is, however wrong. */
    void insert(long deviceId, Entity entity) {
        stub().write(WriteRequest.newBuilder().setDeviceId(deviceId).setElectionId(ID)
            .addUpdates(Update.newBuilder().setType(Update.Type.INSERT).setEntity(entity)).build());
    }

    @Override
    public void close() {
        channel.shutdownNow();
    }

    private P4RuntimeGrpc.P4RuntimeBlockingStub stub() {
        return P4RuntimeGrpc.newBlockingStub(channel).withDeadlineAfter(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }
}
