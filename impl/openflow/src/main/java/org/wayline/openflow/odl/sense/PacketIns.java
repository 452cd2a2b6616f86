/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.sense;

import com.google.common.util.concurrent.ListenableFuture;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.opendaylight.mdsal.binding.api.NotificationService;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.yang.gen.v1.urn.opendaylight.packet.service.rev130709.PacketReceived;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.PassPackets;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.PassPacketsInput;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.PassPacketsInputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.PassPacketsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.PassPacketsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.pass.packets.input.Packet;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.pass.packets.input.PacketBuilder;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.opendaylight.yangtools.yang.common.RpcResultBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.openflow.discovery.Courier;
import org.wayline.openflow.discovery.Event;
import org.wayline.openflow.fabric.Port;

/**
 * Brings each packet-in to discovery. OpenFlowPlugin announces it only on the member of a cluster that is the switch's
 * master, so the members that do not run discovery pass theirs on.
 */
public final class PacketIns implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PacketIns.class);
    private static final long PATIENCE_SECONDS = 2;

    private final boolean clustered = System.getProperty("wayline.member") != null;
    private final ExecutorService thread =
        Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().name("wayline-openflow-courier").factory());
    private final Courier courier = new Courier(thread, this::pass);
    private final AtomicReference<Receiver> local = new AtomicReference<>();
    private final RpcProviderService providers;
    private final PassPackets remote;
    private final Registration listener;

    public PacketIns(NotificationService notifications, RpcService rpcs, RpcProviderService providers) {
        this.providers = providers;
        remote = rpcs.getRpc(PassPackets.class);
        listener = notifications.registerListener(PacketReceived.class, this::received);
    }

    /** Takes the packets of all members, with their times by the given clock. */
    Registration follow(Consumer<Event> events, LongSupplier clock) {
        var receiver = new Receiver(events, clock);
        local.set(receiver);
        Registration served = clustered ? providers.registerRpcImplementation(receiver) : () -> { };
        return () -> {
            served.close();
            local.compareAndSet(receiver, null);
        };
    }

    @Override
    public void close() {
        listener.close();
        thread.shutdownNow();
    }

    private void received(PacketReceived packet) {
        var receiver = local.get();
        long at = receiver == null ? System.nanoTime() : receiver.clock.getAsLong();
        var payload = packet.getPayload();
        if (payload != null && (receiver != null || clustered)) {
            Inventory.ingress(packet.getIngress()).map(port -> new Event.PacketIn(port, ByteBuffer.wrap(payload), at))
                .ifPresent(receiver == null ? courier::take : receiver.events);
        }
    }

    private boolean pass(List<Event.PacketIn> batch) {
        long now = System.nanoTime();
        try {
            return remote.invoke(new PassPacketsInputBuilder()
                .setPacket(batch.stream().map(packet -> encode(packet, now)).toList()).build())
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS).isSuccessful();
        } catch (ExecutionException | TimeoutException e) {
            LOG.debug("No member took {} packets", batch.size(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    private static Packet encode(Event.PacketIn packet, long now) {
        var frame = new byte[packet.frame().remaining()];
        packet.frame().get(frame);
        return new PacketBuilder().setNode(packet.port().switchId()).setPort(Uint32.valueOf(packet.port().number()))
            .setFrame(frame).setAgeNs(Uint64.valueOf(now - packet.at())).build();
    }

    /** A batch's own way here stays in the times. Loops take it too, and so it cancels out of each link's delay. */
    private record Receiver(Consumer<Event> events, LongSupplier clock) implements PassPackets {
        @Override
        public ListenableFuture<RpcResult<PassPacketsOutput>> invoke(PassPacketsInput input) {
            long now = clock.getAsLong();
            input.nonnullPacket().forEach(packet -> events.accept(new Event.PacketIn(
                new Port(packet.requireNode(), packet.requirePort().toJava()), ByteBuffer.wrap(packet.requireFrame()),
                now - packet.requireAgeNs().longValue())));
            return RpcResultBuilder.success(new PassPacketsOutputBuilder().build()).buildFuture();
        }
    }
}
