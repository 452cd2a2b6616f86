/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Forwarding;
import org.wayline.openflow.measurement.PollingPeriod;

/** Discovery and measurement as a state machine, which one thread feeds with events and steps through time. */
final class Survey {
    /** How often {@link #step} is to be called. */
    static final Duration STEP = Duration.ofMillis(25);
    private static final long DELAY_GAP = TimeUnit.SECONDS.toNanos(1);
    /** A flood of new hosts must not become a flood of reports. */
    private static final long HOST_GAP = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long NOTABLE_MICROS = 2000;
    private static final int PERIODS_UNTIL_STALE = 3;

    private final Hosts hosts = new Hosts();
    private final PollingPeriod period = new PollingPeriod();
    private final Wiring wiring;
    private final Prober prober;
    private final HostFinder finder;
    private final InstanceWatch watch;
    private final Recollection recollection;
    private final Reporter reporter;
    private final Sensors sensors;
    private final Forwarding forwarding;
    private final NetworkSource.Sink sink;
    private final LongSupplier clock;

    private Settings settings;
    private Optional<CounterRound> round = Optional.empty();
    private CompletableFuture<Map<Aggregate, Long>> pendingTraffic = CompletableFuture.completedFuture(Map.of());
    private Map<Aggregate, Long> traffic = Map.of();
    private Fabric fabric = Fabric.UNKNOWN;
    private Network reported = Network.EMPTY;
    private long nextPeriodAt;
    private long nextDelaysAt;
    private long nextHostsAt;

    /** The origin is the wall clock's time when the given clock read 0. */
    Survey(Sensors sensors, Forwarding forwarding, NetworkSource.Sink sink, LongSupplier clock, Instant origin) {
        this.sensors = sensors;
        this.forwarding = forwarding;
        this.sink = sink;
        this.clock = clock;
        wiring = new Wiring(hosts, origin.toEpochMilli());
        prober = new Prober(wiring, sensors, clock);
        finder = new HostFinder(hosts, wiring, sensors);
        watch = new InstanceWatch(hosts, wiring, sensors);
        recollection = new Recollection(sink.lastKnown(Fabric.NETWORK).orElse(Network.EMPTY), wiring);
        reporter = new Reporter(wiring, hosts, recollection, origin);
    }

    void accept(Event event) {
        switch (event) {
            case Event.Configured configured -> {
                settings = configured.settings();
                forwarding.forwardByDefault(settings.defaultForwarding());
            }
            case Event.Described described -> wiring.describe(described.description(), clock.getAsLong());
            case Event.Disconnected gone -> wiring.disconnect(gone.switchId(), clock.getAsLong());
            case Event.PacketIn packet when Frames.isLldp(packet.frame()) -> prober.receive(packet);
            case Event.PacketIn packet -> {
                finder.receive(packet);
                watch.receive(packet);
            }
            case Event.Echoed echo ->
                wiring.connected(echo.switchId()).ifPresent(known -> known.channel.echoed(echo.sentAt(), echo.at()));
            case Event.Counted counted -> round.ifPresent(current -> current.accept(counted));
        }
    }

    /** Does all that is due. It does nothing before the settings are known, lest it forward against them. */
    void step(long droppedPackets) {
        if (settings == null) {
            return;
        }
        long now = clock.getAsLong();
        wiring.expire(now, settings.forgetAfter(), recollection::formerPeer);
        boolean restructured = recollection.advance(now, settings.forgetAfter());
        restructured |= watch.step(forwarding.instances(), fabric, now);
        restructured |= wiring.takeChanged();
        if (now >= nextHostsAt && hosts.takeChanged()) {
            nextHostsAt = now + HOST_GAP;
            restructured = true;
        }
        if (restructured) {
            var latest = reporter.fabric(watch.silent());
            if (!latest.equals(fabric)) {
                fabric = latest;
                forwarding.fabricChanged(latest);
            }
        }
        boolean delayJumped = updateDelays(now);
        boolean periodEnded = poll(now);
        if ((restructured || delayJumped || periodEnded) && recollection.hasContact()) {
            var observation = reporter.observation(traffic, now - PERIODS_UNTIL_STALE * period.get().toNanos());
            reported = observation.network();
            sink.report(Fabric.NETWORK, observation);
        }
        if (restructured || periodEnded) {
            sensors.publish(new Overview(recollection.isSettled(), period.get(), prober.rejected(), droppedPackets,
                reporter.sessions()));
        }
        // Whatever a report sets off would compete with the probes, and lengthen their times.
        if (!periodEnded) {
            prober.sendDue(now, settings.measurement());
            finder.sendDue(now);
        }
    }

    /** Returns whether a delay has moved so far from the reported one that it should not wait for the period's end. */
    private boolean updateDelays(long now) {
        if (now < nextDelaysAt || !settings.measurement()) {
            return false;
        }
        nextDelaysAt = now + DELAY_GAP;
        boolean jumped = false;
        for (var link : wiring.links()) {
            if (link.up) {
                link.meter.updateDelay(wiring.workingLink(link.destination.id).map(reverse -> reverse.meter),
                    link.source.owner.channel.roundTripNanos() + link.destination.owner.channel.roundTripNanos());
                long before = reported.link(link.source.id.id()).map(Link::delayMicros).orElse(0L);
                long after = link.meter.value(LinkTelemetry.Quantity.DELAY).orElse(before);
                jumped |= Math.abs(after - before) > Math.max(NOTABLE_MICROS, before / 4);
            }
        }
        return jumped;
    }

    /** Begins or continues the period's readings, and returns whether they have just ended. */
    private boolean poll(long now) {
        if (round.isEmpty() && now >= nextPeriodAt) {
            period.adapt(sensors.processorLoad(), settings.shortestPeriod(), settings.longestPeriod());
            nextPeriodAt = now + period.get().toNanos();
            if (!settings.measurement()) {
                traffic = Map.of();
                return true;
            }
            round = Optional.of(new CounterRound(wiring, sensors));
            takeTraffic();
            pendingTraffic = forwarding.measureTraffic();
        }
        if (round.isEmpty() || !round.orElseThrow().advance(now)) {
            return false;
        }
        round = Optional.empty();
        takeTraffic();
        return true;
    }

    private void takeTraffic() {
        if (pendingTraffic.state() == Future.State.SUCCESS) {
            traffic = pendingTraffic.resultNow();
        }
    }
}
