/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Host;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.Observation;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Prefix;
import org.wayline.api.result.Segment;
import org.wayline.p4.adapter.device.Condition;
import org.wayline.p4.adapter.device.Counters;
import org.wayline.p4.adapter.program.Intents;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Match;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Target;

/** A ring of four switches, a to d, in fake time. Port 1 of each leads to port 2 of the next. */
class FabricTest {
    private static final List<String> NAMES = List.of("a", "b", "c", "d");
    private static final Deployment VIA_B = viaB("p", null);

    private final Map<String, FakeSwitch> switches = new TreeMap<>();
    private final List<Observation> observations = new ArrayList<>();
    private final Recorder reports = new Recorder();
    private final AtomicLong clock = new AtomicLong();
    private final AtomicLong nonces = new AtomicLong();
    private Fabric fabric;
    private Intents intents;

    @BeforeEach
    void buildRing() {
        NAMES.forEach(name -> switches.put(name, new FakeSwitch()));
        for (int i = 0; i < NAMES.size(); i++) {
            var one = switches.get(NAMES.get(i));
            var next = switches.get(NAMES.get((i + 1) % NAMES.size()));
            one.ports.put(1, nonce -> next.reflect(nonce, 2));
            next.ports.put(2, nonce -> one.reflect(nonce, 1));
        }
        boot(Optional.empty(), List.of());
        run(4000);
    }

    @Test
    void findsLinksAndRoutesOverAllShortestPaths() {
        assertThat(upLinks()).containsExactly("a-b@1", "a-d@2", "b-c@1", "b-a@2", "c-d@1", "c-b@2", "d-a@1", "d-c@2");
        assertThat(network().links()).allMatch(link -> link.delayMicros() == 2000);
        assertThat(switches.get("a").entries.values()).contains(routeToC(1, 2));
        assertThat(fabric.views()).allMatch(view -> view.condition().state() == Condition.State.UP);
    }

    @Test
    void aCutLinkGoesDownAndComesBack() {
        final var forth = switches.get("a").ports.remove(1);
        final var back = switches.get("b").ports.remove(2);
        run(1700);
        assertThat(upLinks()).hasSize(6).doesNotContain("a-b@1", "b-a@2");
        assertThat(switches.get("a").entries.values()).contains(routeToC(2)).doesNotContain(Entries.trunk(1));
        switches.get("a").ports.put(1, forth);
        switches.get("b").ports.put(2, back);
        run(600);
        assertThat(upLinks()).hasSize(8);
    }

    @Test
    void aHostCannotPoseAsASwitch() {
        switches.get("a").ports.put(4, nonce -> switches.get("c").reflect(nonce, 4));
        // Port 3 has a subnet, so not even a real cable there is a trunk.
        switches.get("a").ports.put(3, nonce -> switches.get("c").reflect(nonce, 3));
        switches.get("c").ports.put(3, nonce -> switches.get("a").reflect(nonce, 3));
        run(5000);
        assertThat(network().links()).hasSize(8);
        // A host takes the place of b, and answers as b did.
        switches.get("b").ports.remove(2);
        run(3500);
        assertThat(upLinks()).hasSize(6).doesNotContain("a-b@1");
    }

    @Test
    void aSwitchWithoutSessionKeepsItsLinksWhileItReflects() {
        want(VIA_B);
        reports.history.clear();
        observations.clear();
        switches.get("b").reachable = false;
        run(2000);
        switches.get("b").reachable = true;
        run(2000);
        assertThat(reports.history).isEmpty();
        assertThat(observations).isNotEmpty().allMatch(seen -> seen.network().links().stream().allMatch(Link::up));
        switches.get("b").reachable = false;
        switches.values().forEach(each -> each.updates = 0);
        run(20_000);
        assertThat(upLinks()).hasSize(8);
        assertThat(switches.values()).allMatch(each -> each.updates == 0);

        switches.get("b").entries.clear();
        run(1700);
        assertThat(upLinks()).containsExactly("a-d@2", "c-d@1", "d-a@1", "d-c@2");
    }

    @Test
    void aSwitchThatRejoinsLateAfterARestartCostsNoWrite() {
        switches.values().forEach(each -> each.updates = 0);
        switches.get("b").reachable = false;
        boot(Optional.of(network()), List.of());
        run(20_000);
        switches.get("b").reachable = true;
        run(4000);
        assertThat(upLinks()).hasSize(8);
        assertThat(switches.values()).allMatch(each -> each.updates == 0);
    }

    @Test
    void routesAndTrunksOutlastTheFirstProbeRound() {
        boot(Optional.empty(), List.of());
        fabric.update(intents, Network.EMPTY);
        run(50);
        assertThat(switches.values().stream().flatMap(each -> each.writes.stream()).flatMap(List::stream))
            .noneMatch(change -> Set.of(Table.ROUTES, Table.TRUNKS).contains(change.entry().table()));
    }

    @Test
    void aRouteWaitsForItsNextHopButNotForEver() {
        // Until it is written, d sends half of what is for b back to a.
        switches.get("d").stalled = true;
        switches.get("a").ports.remove(1);
        switches.get("b").ports.remove(2);
        var detour = Entries.route(Prefix.parse("2001:db8:b::/64"), List.of(2), Locator.ofName("a").switchId());
        run(1900);
        assertThat(switches.get("a").entries.values()).contains(routeToC(2)).doesNotContain(detour);
        run(1000);
        assertThat(switches.get("a").entries.values()).contains(detour);
    }

    @Test
    void aControllerThatIsCutOffKeepsItsLinks() {
        want(VIA_B);
        switches.values().forEach(each -> each.reachable = false);
        run(20_000);
        assertThat(upLinks()).hasSize(8);
        assertThat(observations.getLast().stale()).isPresent();
        assertThat(reports.last("p")).contains("DEGRADED", "out of reach");
    }

    @Test
    void theHeadendWaitsForItsTransitAndNoOtherSwitchDoes() {
        var transit = switches.get("b");
        transit.entries.remove(Entries.end(Locator.ofName("b")).key());
        transit.stalled = true;
        transit.events.read(List.copyOf(transit.entries.values()));
        want(VIA_B, Recorder.policy("q", "d", "c", null, new Segment.OverLink("d-c@2")));
        assertThat(reports.last("p")).contains("INSTALLING", "waiting for b");
        assertThat(switches.get("a").table(Table.POLICIES)).isEmpty();
        assertThat(reports.last("q")).startsWith("q UP");
        transit.stalled = false;
        run(300);
        assertThat(reports.last("p")).startsWith("p UP").contains("80 bytes");
        assertThat(switches.get("a").table(Table.POLICIES).getFirst().key().fields())
            .isEqualTo(Map.of("destination", Match.of(Prefix.parse("2001:db8:c::/64"))));
    }

    @Test
    void aRefusedEntryFailsItsIntentAloneAndIsTriedAgain() {
        switches.get("a").refuses = entry -> entry.key().fields().containsValue(Match.of(Prefix.parse("fc00::/16")));
        want(viaB("q", "fc00::/16"), VIA_B);
        assertThat(reports.last("q")).contains("FAILED", "the table is full");
        assertThat(reports.last("p")).startsWith("p UP");
        switches.get("a").refuses = entry -> false;
        run(3500);
        assertThat(reports.last("q")).startsWith("q UP");
    }

    @Test
    void ofTwoEqualMatchesTheFirstWinsUntilItsRemovalIsConfirmed() {
        want(VIA_B, Recorder.policy("q", "a", "c", "2001:db8:c::/64", new Segment.ToNode("c")));
        assertThat(reports.last("q")).contains("FAILED", "SR policy 'p' has the same match");
        switches.get("a").stalled = true;
        intents.update(List.of(), List.of(new Withdrawal(VIA_B.id(), "a")));
        run(2000);
        assertThat(reports.last("p")).doesNotContain("removed");
        switches.get("a").stalled = false;
        run(300);
        assertThat(reports.last("p")).isEqualTo("p removed");
        assertThat(reports.last("q")).startsWith("q UP");
    }

    @Test
    void saysWhatItCannotCarry() {
        var lap = List.of("a-b@1", "b-c@1", "c-d@1", "d-a@1");
        var tour = Route.over(Collections.nCopies(3, lap).stream().flatMap(List::stream).limit(10).toList());
        want(viaB("v4", "10.0.0.0/8"), Recorder.policy("long", "a", "c", null, tour.toArray(Segment[]::new)),
            unmatched(Recorder.id("idle")), unmatched(new IntentId(IntentKind.QOS_POLICY, "qos")));
        assertThat(reports.last("v4")).contains("FAILED", "IPv6 only");
        assertThat(reports.last("long")).contains("FAILED", "needs 9 SIDs");
        assertThat(reports.last("qos")).contains("FAILED", "no QoS policies");
        assertThat(reports.last("idle")).contains("UP", "it has no match");
        assertThat(switches.get("a").table(Table.POLICIES)).isEmpty();
    }

    @Test
    void aRestartedControllerRewritesNothing() {
        want(VIA_B);
        var host = Entries.host(Prefix.parseAddress("2001:db8:a::7"), 3, 0x020000000007L);
        switches.get("a").entries.put(host.key(), host);
        switches.values().forEach(each -> each.updates = 0);
        var known = network();
        observations.clear();
        boot(Optional.of(known), List.of(VIA_B));
        run(15_000);
        assertThat(switches.values()).allMatch(each -> each.updates == 0);
        assertThat(observations).allMatch(seen -> seen.network().equals(known));
        assertThat(observations.getLast().hosts()).extracting(Host::mac).containsExactly("02:00:00:00:00:07");
        assertThat(reports.last("p")).startsWith("p UP");
    }

    @Test
    void anAuditRemovesWhatIsForeign() {
        var foreign = Entries.trunk(3);
        switches.get("a").entries.put(foreign.key(), foreign);
        switches.get("a").events.read(List.copyOf(switches.get("a").entries.values()));
        run(200);
        assertThat(switches.get("a").entries.values()).doesNotContain(foreign);
    }

    @Test
    void countersGiveLoadLossAndEachPolicysTraffic() {
        want(VIA_B);
        var key = switches.get("a").table(Table.POLICIES).getFirst().key();
        for (int round = 1; round <= 4; round++) {
            long now = clock.get();
            var sent = new Count(1000L * round, 500_000L * round);
            switches.get("a").events.counted(new Counters(round, now, now, Map.of(1, sent), Map.of(), Map.of(),
                Map.of(key, sent)));
            switches.get("b").events.counted(new Counters(round, now, now, Map.of(),
                Map.of(2, new Count(900L * round, 0)), Map.of(), Map.of()));
            run(1000);
        }
        var telemetry = observations.getLast().telemetry().get("a-b@1");
        assertThat(telemetry.value(LinkTelemetry.Quantity.LOAD)).hasValue(4000);
        assertThat(telemetry.value(LinkTelemetry.Quantity.PACKET_RATE)).hasValue(1000);
        assertThat(network().link("a-b@1").orElseThrow().lossPpm()).isEqualTo(100_000);
        assertThat(observations.getLast().traffic()).containsEntry(new Aggregate(VIA_B.id(), Optional.empty()), 4000L);
    }

    private static Deployment viaB(String name, String prefix) {
        return Recorder.policy(name, "a", "c", prefix, new Segment.ToNode("b"), new Segment.ToNode("c"));
    }

    private static Deployment unmatched(IntentId id) {
        return new Deployment(id, "a", "c", VIA_B.routes(), 0, OptionalLong.empty(), Optional.empty(), Map.of());
    }

    private static Entry routeToC(Integer... ports) {
        return Entries.route(Prefix.parse("2001:db8:c::/64"), List.of(ports), Locator.ofName("a").switchId());
    }

    private void boot(Optional<Network> known, List<Deployment> wanted) {
        fabric = new Fabric((target, events) -> {
            var fake = switches.get(target.host());
            fake.events = events;
            fake.connected = false;
            fake.frames.clear();
            return () -> fake.reachable = false;
        }, clock::get, InstantSource.fixed(Instant.EPOCH), nonces::incrementAndGet);
        intents = new Intents(reports);
        intents.update(wanted, List.of());
        fabric.register(NAMES.stream()
            .map(name -> Recorder.registration(name, new Target(name, 1, 1, Optional.empty()))).toList());
        fabric.reportTo(observations::add, known);
    }

    private void want(Deployment... deployments) {
        intents.update(List.of(deployments), List.of());
        fabric.update(intents, network());
        run(300);
    }

    private void run(long millis) {
        for (long i = 0; i < millis; i += Fabric.STEP.toMillis()) {
            clock.addAndGet(Fabric.STEP.toNanos());
            switches.values().forEach(FakeSwitch::step);
            int before = observations.size();
            fabric.step();
            if (observations.size() > before) {
                fabric.update(intents, network());
            }
        }
    }

    private Network network() {
        return observations.getLast().network();
    }

    private List<String> upLinks() {
        return network().links().stream().filter(Link::up).map(Link::id).toList();
    }
}
