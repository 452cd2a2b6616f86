/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.sense;

import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.MoreExecutors;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import javax.management.JMException;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.yang.gen.v1.urn.opendaylight.echo.service.rev150305.SendEcho;
import org.opendaylight.yang.gen.v1.urn.opendaylight.echo.service.rev150305.SendEchoInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.packet.service.rev130709.TransmitPacket;
import org.opendaylight.yang.gen.v1.urn.opendaylight.packet.service.rev130709.TransmitPacketInputBuilder;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.openflow.discovery.Event;
import org.wayline.openflow.discovery.Overview;
import org.wayline.openflow.discovery.Sensors;
import org.wayline.openflow.fabric.Port;

/** Senses switches through OpenFlowPlugin. */
public final class OdlSensors implements Sensors.Factory {
    private static final Logger LOG = LoggerFactory.getLogger(OdlSensors.class);
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(500);

    private final DataBroker broker;
    private final RpcService rpcs;
    private final PacketIns packets;

    public OdlSensors(DataBroker broker, RpcService rpcs, PacketIns packets) {
        this.broker = broker;
        this.rpcs = rpcs;
        this.packets = packets;
    }

    @Override
    public Sensors open(Consumer<Event> events, LongSupplier clock) {
        return new Open(events, clock);
    }

    private final class Open implements Sensors {
        private final TransmitPacket transmit = rpcs.getRpc(TransmitPacket.class);
        private final SendEcho echo = rpcs.getRpc(SendEcho.class);
        private final OverviewWriter writer = new OverviewWriter(broker);
        private final Map<String, Long> pausedUntil = new ConcurrentHashMap<>();
        private final Consumer<Event> events;
        private final LongSupplier clock;
        private final CounterReader counters;
        private final List<Registration> registrations;

        Open(Consumer<Event> events, LongSupplier clock) {
            this.events = events;
            this.clock = clock;
            counters = new CounterReader(rpcs, clock);
            registrations = List.of(SettingsListener.follow(broker, events), Inventory.follow(broker, events),
                packets.follow(events, clock));
        }

        @Override
        public void send(Port port, byte[] frame) {
            call(port.switchId(), () -> transmit.invoke(new TransmitPacketInputBuilder()
                .setNode(Inventory.switchRef(port.switchId())).setEgress(Inventory.portRef(port)).setPayload(frame)
                .build()), () -> { });
        }

        @Override
        public void echo(String switchId) {
            long sentAt = clock.getAsLong();
            call(switchId, () -> echo.invoke(new SendEchoInputBuilder().setNode(Inventory.switchRef(switchId)).build()),
                () -> events.accept(new Event.Echoed(switchId, sentAt, clock.getAsLong())));
        }

        @Override
        public void readCounters(String switchId) {
            counters.read(switchId, events);
        }

        // By name, because the bean's interface is not among the packages that Karaf exports.
        @Override
        public double processorLoad() {
            try {
                return ManagementFactory.getPlatformMBeanServer()
                    .getAttribute(ManagementFactory.getOperatingSystemMXBean().getObjectName(), "CpuLoad")
                    instanceof Double load ? load : -1;
            } catch (JMException e) {
                LOG.debug("This Java runtime does not tell the processor load", e);
                return -1;
            }
        }

        @Override
        public void publish(Overview overview) {
            writer.publish(overview);
        }

        @Override
        public void close() {
            registrations.forEach(Registration::close);
            writer.close();
        }

        /** A dead session stays in the inventory for a moment, and OpenFlowPlugin logs an error for each call to it. */
        private <T> void call(String switchId, Supplier<ListenableFuture<RpcResult<T>>> request, Runnable onSuccess) {
            pausedUntil.values().removeIf(time -> time <= clock.getAsLong());
            if (!pausedUntil.containsKey(switchId)) {
                var call = request.get();
                call.addListener(() -> CounterReader.success(call).ifPresentOrElse(reply -> onSuccess.run(),
                    () -> pausedUntil.put(switchId, clock.getAsLong() + PAUSE)), MoreExecutors.directExecutor());
            }
        }
    }
}
