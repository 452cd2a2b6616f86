/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Forwarding;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.measurement.PortCounters;

/** A survey of simulated switches, in simulated time. Switch N's port M leads to switch M, and port 9 to a host. */
final class Simulation implements Sensors, Forwarding, NetworkSource.Sink {
    static final long HOST_PORT = 9;
    private static final long MILLISECOND = 1_000_000;
    /** Each way between the controller and a switch. */
    private static final long CHANNEL = 3 * MILLISECOND;
    /** What a packet-in takes beyond an echo reply. */
    private static final long BIAS = 2 * MILLISECOND;

    final Map<Port, Cable> cables = new HashMap<>();
    final List<Observation> reports = new ArrayList<>();
    final List<byte[]> toHosts = new ArrayList<>();
    List<Instance> instances = List.of();
    Fabric fabric = Fabric.UNKNOWN;
    Overview overview;
    long probesSent;
    /** The mean of an exponential wait that each message from a switch suffers one time in three. */
    double noiseMs = 0.1;
    /** While set, the switches say nothing. */
    boolean stalled;

    private final PriorityQueue<Due> agenda = new PriorityQueue<>(Comparator.comparingLong(Due::at));
    private final SplittableRandom random = new SplittableRandom(7);
    private final Set<Port> downPorts = new HashSet<>();
    private final Optional<Network> lastKnown;
    private final Survey survey;
    private long now;

    Simulation(Optional<Network> lastKnown) {
        this.lastKnown = lastKnown;
        survey = new Survey(this, this, this, () -> now, Instant.EPOCH);
        survey.accept(new Event.Configured(Settings.DEFAULTS));
    }

    static Port port(long node, long number) {
        return new Port("openflow:" + node, number);
    }

    Simulation cable(int one, int other, double delayMs) {
        cables.put(port(one, other), new Cable(port(other, one), delayMs));
        cables.put(port(other, one), new Cable(port(one, other), delayMs));
        return this;
    }

    void connect(int... nodes) {
        for (int node : nodes) {
            var host = port(node, HOST_PORT);
            survey.accept(new Event.Described(new Description(host.switchId(), "127.0.0.1:" + node, "Open vSwitch 3",
                Stream.concat(cables.keySet().stream(), Stream.of(host))
                    .filter(port -> port.switchId().equals(host.switchId())).collect(Collectors.toMap(Port::number,
                        port -> new Description.Socket("p", port.number(), !downPorts.contains(port), 100_000))))));
        }
    }

    void setPort(int node, long number, boolean up) {
        if (up) {
            downPorts.remove(port(node, number));
        } else {
            downPorts.add(port(node, number));
        }
        connect(node);
    }

    void tell(Event event) {
        survey.accept(event);
    }

    void inject(Port port, byte[] frame) {
        survey.accept(new Event.PacketIn(port, ByteBuffer.wrap(frame), now));
    }

    void run(double seconds) {
        for (long end = now + Math.round(seconds * 1e9); now < end;) {
            long next = now + Survey.STEP.toNanos();
            for (long at = now; at < next; at += MILLISECOND) {
                for (var cable : cables.values()) {
                    for (int i = 0; i < cable.packetsPerMs; i++) {
                        carry(cable, at, 1000, () -> { });
                    }
                }
                while (!agenda.isEmpty() && agenda.peek().at < at + MILLISECOND) {
                    var due = agenda.remove();
                    now = due.at;
                    due.action.run();
                }
            }
            now = next;
            survey.step(0);
        }
    }

    Link link(int from, int to) {
        return reports.getLast().network().link(port(from, to).id()).orElseThrow();
    }

    LinkTelemetry.Reading reading(int from, int to, LinkTelemetry.Quantity quantity) {
        return reports.getLast().telemetry().get(port(from, to).id()).readings().get(quantity);
    }

    @Override
    public void send(Port port, byte[] frame) {
        probesSent++;
        var cable = cables.get(port);
        if (port.number() == LOOP) {
            at(now + CHANNEL, () -> answer(BIAS, () -> inject(port, frame)));
        } else if (cable == null) {
            toHosts.add(frame);
        } else if (frame.length < cable.smallestQueuedBytes || random.nextDouble() >= cable.queueLoss) {
            at(now + CHANNEL, () -> carry(cable, now, frame.length, () -> answer(BIAS, () -> inject(cable.to, frame))));
        }
    }

    @Override
    public void echo(String switchId) {
        long sentAt = now;
        at(now + CHANNEL, () -> answer(0, () -> tell(new Event.Echoed(switchId, sentAt, now))));
    }

    @Override
    public void readCounters(String switchId) {
        long askedAt = now;
        at(now + CHANNEL + noise(), () -> {
            var ports = new HashMap<Long, long[]>();
            cables.forEach((port, cable) -> {
                if (port.switchId().equals(switchId)) {
                    ports.put(port.number(), new long[] {cable.sent, cable.bytes, cables.get(cable.to).received});
                }
            });
            answer(0, () -> tell(new Event.Counted(switchId, askedAt, ports.entrySet().stream().collect(
                Collectors.toMap(Map.Entry::getKey, port -> new PortCounters(askedAt, now, port.getValue()[0],
                    port.getValue()[1], 0, port.getValue()[2], 0))))));
        });
    }

    @Override
    public double processorLoad() {
        return 0.2;
    }

    @Override
    public void publish(Overview latest) {
        overview = latest;
    }

    @Override
    public void close() {
        agenda.clear();
    }

    @Override
    public void fabricChanged(Fabric latest) {
        fabric = latest;
    }

    @Override
    public List<Instance> instances() {
        return instances;
    }

    @Override
    public void forwardByDefault(boolean enabled) {
        // The simulated switches forward nothing.
    }

    @Override
    public CompletableFuture<Map<Aggregate, Long>> measureTraffic() {
        return CompletableFuture.completedFuture(Map.of());
    }

    @Override
    public Optional<Network> lastKnown(String network) {
        return lastKnown;
    }

    @Override
    public void report(String network, Observation observation) {
        reports.add(observation);
    }

    private void carry(Cable cable, long from, int bytes, Runnable arrival) {
        cable.sent++;
        cable.bytes += bytes;
        if (random.nextDouble() >= cable.loss) {
            at(from + Math.round(cable.delayMs * MILLISECOND), () -> {
                cable.received++;
                arrival.run();
            });
        }
    }

    private void answer(long extraNanos, Runnable action) {
        if (!stalled) {
            at(now + CHANNEL + extraNanos + noise(), action);
        }
    }

    private long noise() {
        return random.nextInt(3) == 0 ? Math.round(random.nextExponential() * noiseMs * MILLISECOND) : 0;
    }

    private void at(long time, Runnable action) {
        agenda.add(new Due(time, action));
    }

    /** One direction of a link. Its queue drops frames from some size upward, before they are counted. */
    static final class Cable {
        final Port to;
        double delayMs;
        double loss;
        double queueLoss;
        int smallestQueuedBytes;
        int packetsPerMs;
        long sent;
        long bytes;
        long received;

        Cable(Port to, double delayMs) {
            this.to = to;
            this.delayMs = delayMs;
        }
    }

    private record Due(long at, Runnable action) {
    }
}
