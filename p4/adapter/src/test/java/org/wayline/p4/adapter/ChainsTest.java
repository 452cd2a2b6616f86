/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.ChainWay.Stage;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Instance;
import org.wayline.api.network.InstanceAccess;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Prefix;
import org.wayline.api.request.Priorities;
import org.wayline.api.result.Segment;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Hop;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Match;
import org.wayline.p4.pipeline.Mode;
import org.wayline.p4.pipeline.Policies;
import org.wayline.p4.pipeline.SegmentList;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.simulator.Cable;
import org.wayline.p4.simulator.SimulatedSwitch;

/** Service chains from a to b, through a firewall on ports 5 and 6 of b, against two simulated switches. */
class ChainsTest {
    private static final Locator A = Locator.ofName("a");
    private static final Locator B = Locator.ofName("b");
    private static final InetAddress SID = Prefix.parseAddress("2001:db8:f::1");
    private static final Instance FIREWALL = instance("5", SID, null);
    private static final List<Stage> FORTH = List.of(stage(FIREWALL, "b"), stage(null));
    private static final List<Stage> BACK = List.of(stage(FIREWALL), stage(null, "a"));
    private static final TrafficMatch TO_B = match("2001:db8:b::/64", OptionalInt.empty(), OptionalInt.of(80));
    private static final TrafficMatch TO_A = match("2001:db8:a::/64", OptionalInt.of(80), OptionalInt.empty());

    private final Recorder reports = new Recorder();

    @Test
    void steersBothWaysAndDropsWhatItCannotSteer() throws Exception {
        try (var one = SimulatedSwitch.start(); var other = SimulatedSwitch.start(); var adapter = new P4Adapter()) {
            Cable.between(one, 1, other, 2, Duration.ofMillis(1));
            adapter.register(
                List.of(Recorder.registration("a", one.target()), Recorder.registration("b", other.target())));
            var installer = reports.connect(adapter, FIREWALL);
            await().atMost(Duration.ofSeconds(60))
                .until(() -> reports.network().links().stream().filter(Link::up).count() == 2);
            final var shield = Policies.shield(B, SID);

            // The policy has the chain's match, and comes first.
            want(installer, "web UP", new Deployment(Recorder.id("p"), "a", "b",
                List.of(Route.of(List.of(new Segment.ToNode("b")))), 0, OptionalLong.empty(), Optional.of(TO_B),
                Map.of()), chain(FORTH, BACK));
            assertThat(reports.last("p")).contains("FAILED", "service chain 'web' has the same match");
            assertGuarded(one, TO_B, A, steer(TO_B, A, B.end(), SID, B.end()));
            assertGuarded(other, TO_A, B, steer(TO_A, B, SID, A.end()), shield);
            assertThat(other.entries(Table.ROUTES)).contains(Entries.host(SID, 5, 0x0200_0000_00f1L));
            assertThat(other.entries(Table.TRUNKS)).contains(Entries.trunk(6));

            want(installer, "web FAILED it has no path; a drops its packets. The way back: it has no path; b drops",
                chain(List.of(), List.of()));
            assertGuarded(one, TO_B, A, steer(TO_B, A, A.end()));
            assertThat(one.entries(Table.ROUTES)).as("a has no route to where it steers them")
                .noneMatch(route -> route.key().fields().get("destination").equals(Match.of(A.prefix())));
            assertGuarded(other, TO_A, B, steer(TO_A, B, B.end()), shield);

            want(installer, "web UP", chain(FORTH, BACK));
            var tooLong = Stream.concat(Collections.nCopies(7, stage(FIREWALL, "b")).stream(), Stream.of(stage(null)));
            want(installer, "web FAILED its path needs 9 SIDs, and a can push 8; a service-sid in its switch's locator "
                + "saves one; a drops its packets", chain(tooLong.toList(), BACK));
            assertGuarded(one, TO_B, A, steer(TO_B, A, A.end()));

            // Unlike a policy, a chain without a match takes all packets for the hosts at its far end.
            want(installer, "web UP", chain(FORTH, BACK, Optional.empty()));
            assertThat(one.entries(Table.POLICIES)).contains(steer(allFor("b"), A, B.end(), SID, B.end()));
            assertThat(other.entries(Table.POLICIES))
                .containsExactlyInAnyOrder(steer(allFor("a"), B, SID, A.end()), shield);

            installer.update(reports.network(), List.of(), List.of(new Withdrawal(chain(FORTH, BACK).id(), "a")));
            await().atMost(Duration.ofSeconds(60)).until(() -> reports.last("web").equals("web removed"));
            assertThat(other.entries(Table.POLICIES)).containsExactly(shield);
        }
    }

    @Test
    void namesWhyAnInstanceOfItsOwnCannotBeUsed() throws Exception {
        try (var device = SimulatedSwitch.start(); var adapter = new P4Adapter()) {
            adapter.register(List.of(Recorder.registration("b", device.target())));
            var mute = instance("5", SID, Prefix.parseAddress("fe80::f1"));
            var installer = reports.connect(adapter, mute);
            Map.of(instance("5", null, null), "no service-sid", instance("eth5", SID, null), "not the number",
                instance("3", SID, null), "has a subnet", instance("5", B.endX(9), null), "belongs to switch b")
                .forEach((instance, words) ->
                    assertThat(installer.outage(Network.EMPTY, instance).orElseThrow()).contains(words));
            assertThat(installer.outage(Network.EMPTY, Instance.of("far", "firewall", "z"))).isEmpty();
            var plain = adapter.attach("plain", reports).orElseThrow();
            assertThat(plain.outage(Network.EMPTY, Instance.of("fw", "firewall", "b"))).isEmpty();
            assertThat(plain.carries(Network.EMPTY, chain(FORTH, BACK))).isFalse();

            await().atMost(Duration.ofSeconds(60)).until(() -> reports.history.contains("carries changed"));
            assertThat(installer.outage(reports.network(), mute).orElseThrow()).contains("does not answer");
        }
    }

    @Test
    void serviceSidInItsSwitchsLocatorLeadsThere() {
        var local = Prefix.parseAddress(B.end().getHostAddress() + "00");
        assertThat(SegmentList.of(A, List.of(new Hop.ToNode(B), new Hop.ToService(local, B), new Hop.OverPort(2, A)))
            .sids()).containsExactly(local, B.endX(2));
        assertThat(SegmentList.of(A, List.of(new Hop.OverPort(1, B), new Hop.ToService(SID, B))))
            .isEqualTo(new SegmentList(A, 1, List.of(SID, B.end())));
    }

    private void want(Driver.Installer installer, String outcome, Deployment... deployments) {
        installer.update(reports.network(), List.of(deployments), List.of());
        await().atMost(Duration.ofSeconds(60)).untilAsserted(() -> assertThat(reports.last("web")).startsWith(outcome));
    }

    /** Checks that a switch has these policies, and drops the packets of a match that have an extension header. */
    private static void assertGuarded(SimulatedSwitch device, TrafficMatch match, Locator headend, Entry... policies) {
        var guards = IntStream.of(0, 43, 44, 60).mapToObj(header -> Policies.drop(headend, new Key(Table.POLICIES,
            Map.of("destination", Match.of(match.destination().orElseThrow()), "protocol", Match.exact(header, 8)),
            Policies.priorityOf(match))));
        assertThat(device.entries(Table.POLICIES))
            .containsExactlyInAnyOrderElementsOf(Stream.concat(Stream.of(policies), guards).toList());
    }

    private static Entry steer(TrafficMatch match, Locator headend, InetAddress... sids) {
        return Policies.steer(Table.POLICIES, match, Policies.priorityOf(match), Mode.ENCAPSULATE,
            new SegmentList(headend, 0, List.of(sids))).getFirst();
    }

    private static TrafficMatch match(String destination, OptionalInt sourcePort, OptionalInt destinationPort) {
        return new TrafficMatch(Optional.empty(), Optional.ofNullable(destination).map(Prefix::parse), Set.of(),
            OptionalInt.of(6), sourcePort, destinationPort);
    }

    private static TrafficMatch allFor(String node) {
        return new TrafficMatch(Optional.empty(), Optional.of(Prefix.parse("2001:db8:" + node + "::/64")), Set.of(),
            OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
    }

    private static Instance instance(String port, InetAddress sid, InetAddress address) {
        return new Instance("fw", "firewall", "b", OptionalLong.empty(), 0, new InstanceAccess(Optional.of(port),
            Optional.of("6"), Optional.of("02:00:00:00:00:F1"), Optional.ofNullable(address), OptionalInt.empty(),
            Optional.ofNullable(sid)), Optional.empty());
    }

    private static Stage stage(Instance instance, String... nodes) {
        return new Stage(List.of(), Stream.of(nodes).<Segment>map(Segment.ToNode::new).toList(),
            Optional.ofNullable(instance));
    }

    private static Deployment chain(List<Stage> forward, List<Stage> back) {
        return chain(forward, back, Optional.of(match(null, OptionalInt.empty(), OptionalInt.of(80))));
    }

    private static Deployment chain(List<Stage> forward, List<Stage> back, Optional<TrafficMatch> match) {
        return new Deployment(new IntentId(IntentKind.SERVICE_CHAIN, "web"), "a", "b", List.of(), 0,
            OptionalLong.empty(), match, Map.of(), Priorities.USUAL, Optional.of(new ChainWay(forward, back, true)));
    }
}
