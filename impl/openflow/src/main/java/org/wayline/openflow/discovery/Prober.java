/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.measurement.ProbeLog;

/** Decides which probes to send and when, and checks those that come in. */
final class Prober {
    private static final long PROBE_GAP = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long EDGE_GAP = TimeUnit.SECONDS.toNanos(1);
    private static final long ECHO_GAP = TimeUnit.MILLISECONDS.toNanos(500);
    /** How many probes each step may add, over all links, for those that are new, suspect, lossy or busy. */
    private static final int EXTRAS_PER_STEP = 8;

    private final Map<Overview.Rejection, Long> rejected = new EnumMap<>(Overview.Rejection.class);
    private final ProbeCodec codec = new ProbeCodec();
    private final SplittableRandom random = new SplittableRandom(1);
    private final Wiring wiring;
    private final Sensors sensors;
    private final LongSupplier clock;

    Prober(Wiring wiring, Sensors sensors, LongSupplier clock) {
        this.wiring = wiring;
        this.sensors = sensors;
        this.clock = clock;
    }

    void sendDue(long now, boolean measuring) {
        var due = new ArrayList<Runnable>();
        wiring.connected().forEach(known -> {
            if (now >= known.nextLoopAt) {
                known.nextLoopAt = next(now, PROBE_GAP);
                due.add(() -> send(new Port(known.id(), Sensors.LOOP), Frames.CONTROLLER_MAC, known.loops, 0));
            }
            if (now >= known.nextEchoAt) {
                known.nextEchoAt = next(now, ECHO_GAP);
                due.add(() -> sensors.echo(known.id()));
            }
        });
        var extras = new ArrayList<Extra>();
        wiring.ports().forEach(port -> {
            if (now >= port.nextProbeAt) {
                port.nextProbeAt = next(now, port.role == Switch.Role.EDGE ? EDGE_GAP : PROBE_GAP);
                due.add(() -> send(port.id, port.socket.mac(), port.probes, 0));
            } else {
                extra(port, now, measuring).ifPresent(extras::add);
            }
        });
        extras.sort(Comparator.comparing((Extra extra) -> !extra.urgent)
            .thenComparingLong(extra -> extra.port.lastExtraAt));
        for (var extra : extras.subList(0, Math.min(extras.size(), EXTRAS_PER_STEP))) {
            extra.port.lastExtraAt = now;
            due.add(() -> send(extra.port.id, extra.port.socket.mac(), extra.port.probes, extra.bytes));
        }
        // The last of a batch waits for the others. Shuffled, loops and probes wait alike, and the wait cancels out.
        Collections.shuffle(due, random);
        due.forEach(Runnable::run);
    }

    void receive(Event.PacketIn packet) {
        var content = codec.read(packet.frame());
        if (content instanceof ProbeCodec.Probe probe) {
            if (probe.source().number() == Sensors.LOOP) {
                wiring.connected(probe.source().switchId()).ifPresent(known -> looped(known, probe, packet));
            } else if (probe.source().equals(packet.port())) {
                reject(Overview.Rejection.REFLECTED);
                wiring.port(probe.source()).filter(port -> port.probes.spend(probe.sentAt(), packet.at()))
                    .ifPresent(port -> wiring.mirrored(port, packet.at()));
            } else {
                wiring.port(probe.source()).ifPresent(source -> crossed(source, probe.sentAt(), packet));
            }
        } else if (content == ProbeCodec.Other.FORGED) {
            reject(Overview.Rejection.FORGED);
        }
    }

    Map<Overview.Rejection, Long> rejected() {
        return rejected;
    }

    private void looped(KnownSwitch known, ProbeCodec.Probe probe, Event.PacketIn packet) {
        if (probe.source().equals(packet.port()) && known.loops.spend(probe.sentAt(), packet.at())) {
            known.channel.looped(probe.sentAt(), packet.at(),
                known.loops.tally(false, known.channel.heardUpTo(), probe.sentAt() - 1).sent() > 0);
        } else {
            reject(Overview.Rejection.REPLAYED);
        }
    }

    private void crossed(KnownPort source, long sentAt, Event.PacketIn packet) {
        if (source.probes.spend(sentAt, packet.at())) {
            wiring.port(packet.port())
                .ifPresent(destination -> wiring.probeArrived(source, destination, sentAt, packet.at()));
        } else {
            reject(Overview.Rejection.REPLAYED);
        }
    }

    private Optional<Extra> extra(KnownPort port, long now, boolean measuring) {
        var link = wiring.workingLink(port.id);
        if (port.isConfirming(now) || link.filter(known -> known.isSuspect(now)).isPresent()) {
            return Optional.of(new Extra(port, 0, true));
        }
        return link.filter(known -> measuring && now - port.lastExtraAt >= known.meter.lossProbeGapNanos())
            .map(known -> new Extra(port, known.meter.lossProbeBytes(), false));
    }

    private void send(Port port, long mac, ProbeLog log, int paddedBytes) {
        sensors.send(port, codec.write(port, mac, log.send(clock.getAsLong(), paddedBytes > 0), paddedBytes));
    }

    /** Spreads the probes out, and keeps them out of step with periodic traffic. */
    private long next(long now, long gap) {
        return now + random.nextLong(gap * 3 / 4, gap * 5 / 4);
    }

    private void reject(Overview.Rejection reason) {
        rejected.merge(reason, 1L, Long::sum);
    }

    private record Extra(KnownPort port, int bytes, boolean urgent) {
    }
}
