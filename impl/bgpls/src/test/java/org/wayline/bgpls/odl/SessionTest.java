/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.wayline.lab.bgp.Igp.LEVEL_2;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.PortNumber;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.Peer;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.PeerBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.PeerKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Network;
import org.wayline.bgpls.Wire;
import org.wayline.lab.bgp.Octets;
import org.wayline.lab.bgp.Speaker;

/** Sessions over loopback that go wrong, and what the operator is told. */
class SessionTest implements NetworkSource.Sink {
    private final List<Observation> reports = new CopyOnWriteArrayList<>();
    private final AtomicReference<Map<PeerKey, Peer>> states = new AtomicReference<>(Map.of());
    private final Neighbours neighbours = new Neighbours(this, states::set);
    private final Speaker speaker;
    private final PeerBuilder entry;

    SessionTest() throws IOException {
        speaker = new Speaker("127.0.0.1");
        entry = new PeerBuilder().setAddress(IetfInetUtil.ipAddressNoZoneFor("127.0.0.1"))
            .setPort(new PortNumber(Uint16.valueOf(speaker.port()))).setNetwork(new EntryName("core"))
            .setPeerAs(Uint32.valueOf(Speaker.AS));
    }

    @BeforeEach
    void start() {
        neighbours.start();
    }

    @AfterEach
    void close() throws IOException {
        neighbours.close();
        speaker.close();
    }

    @Override
    public Optional<Network> lastKnown(String network) {
        return Optional.empty();
    }

    @Override
    public void report(String network, Observation observation) {
        reports.add(observation);
    }

    @Test
    void wrongAsIsNamed() throws IOException {
        configure(entry.setPeerAs(Uint32.valueOf(4_200_000_000L)));
        speaker.accept();

        awaitReason(Peer.State.Connecting, "in AS 64500, not 4200000000");
        assertThat(speaker.received().getLast()).endsWith("030202");
    }

    @Test
    void peerWithoutLinkStateIsNamed() throws IOException {
        configure(entry);
        speaker.accept(0, "010400010001");

        awaitReason(Peer.State.Connecting, "does not offer BGP-LS");
    }

    @Test
    void otherCapabilitiesArePassedOver() throws IOException {
        configure(entry);
        // EVPN, ADD-PATH for it, route refresh, and an unassigned one.
        speaker.accept(0, "010400190046" + "450400194603" + "0200" + "c80101" + Speaker.LINK_STATE);
        speaker.send(5, "40040047");
        speaker.announce(LEVEL_2.router(1, "a"));

        await().until(() -> state().getNodeCount(), Uint32.ONE::equals);
    }

    @Test
    void silentPeerExpires() throws IOException {
        configure(entry);
        speaker.accept(3, Speaker.LINK_STATE);

        assertThat(speaker.receive()).as("a keepalive").isEqualTo("04");
        awaitReason(Peer.State.Connecting, "hold time");
    }

    @Test
    void shutdownIsQuotedAndTheSessionReturns() throws IOException {
        configure(entry);
        deliver();
        speaker.send(3, "060204" + Octets.text("work"));

        awaitReason(Peer.State.Connecting, "an operator shut the session down (BGP error 6/2): \"work\"");
        await().until(() -> reports.getLast().stale().isPresent());
        deliver();
    }

    @Test
    void errorThatThePluginDoesNotKnowIsToldToo() throws IOException {
        configure(entry);
        deliver();
        speaker.send(3, "060a");

        awaitReason(Peer.State.Connecting, "the peer says: the session was ended (BGP error 6/10)");
    }

    @Test
    void malformedUpdateCostsTheSessionAndNoRoute() throws IOException {
        configure(entry);
        deliver();
        speaker.sendUpdate("0000ffff");

        assertThat(speaker.receive()).isEqualTo("030301");
        await().until(() -> reports.getLast().stale().isPresent());
        assertThat(reports.getLast().network().nodes()).hasSize(2);
    }

    @Test
    void tooManyRoutesEndTheSessionUntilTheLimitIsRaised() throws IOException {
        configure(entry.setMaxRoutes(Uint32.ONE));
        speaker.accept();
        speaker.announce(LEVEL_2.router(1, "a"));
        awaitReason(Peer.State.Failed, "raise max-routes");

        configure(entry.setMaxRoutes(Uint32.TEN));
        deliver();
    }

    @Test
    void badEntryIsRefusedAndLosesNothing() throws IOException {
        configure(entry);
        deliver();
        configure(entry.setLocalAddress(IetfInetUtil.ipAddressNoZoneFor("::1")));

        awaitReason(Peer.State.Failed, "local-address");
        await().until(() -> reports.getLast().stale().isPresent());
        assertThat(reports.getLast().network().nodes()).hasSize(2);
    }

    private void configure(PeerBuilder peer) {
        neighbours.configure(BindingMap.of(peer.build()));
    }

    private void deliver() throws IOException {
        speaker.accept();
        speaker.announce(Wire.routes(LEVEL_2.router(1, "a"), LEVEL_2.router(2, "b")));
        speaker.sendUpdate(Speaker.END_OF_RIB);
        await().until(() -> !reports.isEmpty() && reports.getLast().stale().isEmpty());
    }

    private Peer state() {
        return states.get().getOrDefault(entry.build().key(), entry.build());
    }

    private void awaitReason(Peer.State state, String words) {
        await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
            assertThat(state().getReason()).contains(words);
            assertThat(state().getState()).isEqualTo(state);
        });
    }
}
