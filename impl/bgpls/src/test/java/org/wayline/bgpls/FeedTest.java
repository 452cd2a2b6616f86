/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.lab.bgp.Igp.LEVEL_1;
import static org.wayline.lab.bgp.Igp.LEVEL_2;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Network;
import org.wayline.bgpls.feed.Feed;
import org.wayline.lab.bgp.LsRoute;
import org.wayline.lab.bgp.Speaker;

/** When a network is reported, on a simulated clock. */
class FeedTest implements NetworkSource.Sink {
    private static final List<LsRoute> CORE = Wire.routes(LEVEL_2.router(1, "a"), LEVEL_2.router(2, "b"),
        LEVEL_2.cable(1, 1, 2), LEVEL_2.cable(2, 1, 2));
    private static final List<LsRoute> EDGE = Wire.routes(LEVEL_1.router(3, "c"), LEVEL_1.router(4, "d"));

    private final List<Observation> reports = new ArrayList<>();
    private Optional<Network> stored = Optional.empty();
    private Feed feed;
    private Instant now = Instant.EPOCH;

    @BeforeEach
    void start() {
        feed = new Feed("core", this);
    }

    @Override
    public Optional<Network> lastKnown(String network) {
        return stored;
    }

    @Override
    public void report(String network, Observation observation) {
        reports.add(observation);
    }

    @Test
    void networkThatIsNotStoredCountsAsRefused() {
        deliver("one", CORE);
        assertThat(feed.isRefused()).isFalse();
        pass(600);
        assertThat(feed.isRefused()).isTrue();

        stored = Optional.of(reports.getLast().network());
        pass(30);
        assertThat(feed.isRefused()).isFalse();
    }

    @Test
    void nothingIsReportedBeforeEndOfRib() {
        announce("one", CORE);
        pass(4);
        assertThat(reports).isEmpty();

        send("one", Speaker.END_OF_RIB);
        pass(1);
        assertLast(4, false);
    }

    @Test
    void withoutEndOfRibTheTableSettles() {
        announce("one", CORE.subList(0, 2));
        pass(4);
        announce("one", CORE);
        pass(4);
        assertThat(reports).isEmpty();

        pass(2);
        assertLast(4, false);
    }

    @Test
    void restlessTableIsBelievedInTheEnd() {
        for (int i = 0; i < 63; i++) {
            assertThat(reports.isEmpty() || i > 60).isTrue();
            announce("one", CORE);
            pass(1);
        }
        assertLast(4, false);
    }

    @Test
    void burstIsOneReportWhichIsRepeatedForAWhile() {
        deliver("one", CORE);
        reports.clear();
        LEVEL_2.cable(2, 1, 2).forEach(route -> send("one", Speaker.withdrawal(route)));
        pass(1);
        assertThat(reports).hasSize(1);
        assertLast(2, false);

        pass(180);
        assertThat(reports).hasSize(90);
        pass(300);
        assertThat(reports).hasSize(100).containsOnly(reports.getFirst());
    }

    @Test
    void lostSessionKeepsTheNetworkUntilTheNextTableIsWhole() {
        deliver("one", CORE);
        feed.table("one").lost(now);
        pass(1);
        assertLast(4, true);

        send("one", Speaker.END_OF_RIB);
        pass(100);
        announce("one", CORE.subList(0, 6));
        pass(4);
        assertLast(4, true);

        pass(2);
        assertLast(2, false);
    }

    @Test
    void peerThatWithdrawsEverythingTearsNothingDown() {
        deliver("one", CORE);
        CORE.forEach(route -> send("one", Speaker.withdrawal(route)));
        pass(100);
        assertLast(4, true);
    }

    @Test
    void tableThatHasLostMostRoutersIsDoubtedForAWhile() {
        announce("one", EDGE);
        deliver("one", CORE);
        feed.table("one").lost(now);
        deliver("one", Wire.routes(LEVEL_2.router(1, "a")));
        pass(110);
        assertLast(4, true);
        pass(10);
        assertLast(0, false);
    }

    @Test
    void secondPeerOfTheSameAreaTakesOver() {
        deliver("one", CORE);
        deliver("two", CORE);
        assertLast(4, false);

        LEVEL_2.cable(2, 1, 2).forEach(route -> send("two", Speaker.withdrawal(route)));
        feed.table("one").lost(now);
        pass(1);
        assertLast(2, false);
    }

    @Test
    void areaOfALostPeerStaysUntilThePeerIsRemoved() {
        deliver("one", CORE);
        deliver("two", EDGE);
        feed.table("one").lost(now);
        pass(1);
        assertLast(4, true);

        feed.remove("one", now);
        pass(1);
        assertLast(0, false);
        feed.remove("two", now);
        assertLast(0, true);
        assertThat(reports.getLast().network().nodes()).hasSize(2);
    }

    @Test
    void afterARestartAPartOfTheNetworkWaitsForTheRest() {
        stored = Optional.of(Wire.observe(CORE, EDGE).network());
        start();
        feed.table("two");
        deliver("one", CORE);
        pass(600);
        assertThat(reports).isEmpty();
        assertThat(feed.waitingFor()).containsExactly("two");

        deliver("two", EDGE);
        assertLast(4, false);
    }

    @Test
    void afterARestartARedundantPeerIsNotAwaited() {
        stored = Optional.of(Wire.observe(CORE, LEVEL_2.router(9, "dead")).network());
        start();
        feed.table("two");
        deliver("one", CORE);
        assertLast(4, false);
    }

    private void deliver(String peer, List<LsRoute> routes) {
        announce(peer, routes);
        send(peer, Speaker.END_OF_RIB);
        pass(1);
    }

    private void announce(String peer, List<LsRoute> routes) {
        routes.forEach(route -> send(peer, Speaker.announcement(route)));
    }

    private void send(String peer, String update) {
        var table = feed.table(peer);
        table.settleAfter(Duration.ofSeconds(5));
        table.apply(Wire.read(update, now), now);
    }

    private void pass(int seconds) {
        for (int i = 0; i < 10 * seconds; i++) {
            now = now.plusMillis(100);
            feed.tick(now);
        }
    }

    private void assertLast(int links, boolean stale) {
        assertThat(reports.getLast().network().links()).hasSize(links);
        assertThat(reports.getLast().stale().isPresent()).as("stale").isEqualTo(stale);
    }
}
