/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.Lsp;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.HostKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkHistoryKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.StateType;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Host;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.LinkTelemetry.Quantity;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Observation;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Network;
import org.wayline.api.network.Prefix;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.formats.ImportedNetwork;

/** A network that a source reports and a driver installs on. */
class LiveNetworkTest extends OnDatastores {
    private static final long FATAL_KBPS = 13;

    private final BlockingQueue<Deployment> wanted = new LinkedBlockingQueue<>();
    private final BlockingQueue<Withdrawal> withdrawn = new LinkedBlockingQueue<>();
    private final AtomicReference<Driver.Reports> reports = new AtomicReference<>();
    private final AtomicReference<NetworkSource.Sink> sink = new AtomicReference<>();
    private final AtomicBoolean abandoned = new AtomicBoolean();

    @BeforeEach
    void plugIn() {
        drivers.add((network, given) -> {
            reports.set(given);
            return Optional.of(new Recorder());
        });
        networks.pluginsChanged(List.of(given -> {
            sink.set(given);
            return () -> sink.set(null);
        }));
        report(TWO_LINKS);
        await().until(() -> shown(NetworkModel.path("net")), Optional::isPresent);
    }

    @Test
    void anIntentIsUpOnlyOnTheWordOfItsDevicesAboutItsPresentPath() {
        assertThat(networks.create("net", ONE, lsp(10), PLAIN).join().state()).contains(IntentState.INSTALLING);
        var first = wanted.remove();
        reports.get().status(first, IntentState.UP, "confirmed");
        awaitState(StateType.Up);

        report(new Network(TWO_LINKS.nodes(), TWO_LINKS.links().subList(1, 2)));
        awaitState(StateType.Installing);
        reports.get().status(first, IntentState.UP, "late");
        // A create waits its turn behind the report.
        assertThat(networks.create("net", ONE, lsp(10), PLAIN).join().state()).contains(IntentState.INSTALLING);

        var second = wanted.remove();
        assertThat(second.routes().getFirst().links()).containsExactly("far");
        reports.get().status(second, IntentState.FAILED, "table full");
        awaitState(StateType.Failed);
        assertThat(one().orElseThrow().getReason()).startsWith("table full");
        assertThat(one().orElseThrow().nonnullRecentMove().values()).singleElement()
            .satisfies(move -> assertThat(move.getReason()).contains("near").doesNotContain("confirmed"));
    }

    @Test
    void aRemovalIsRememberedAcrossARestartUntilItIsConfirmed() {
        networks.create("net", ONE, lsp(10), PLAIN).join();
        networks.delete("net", ONE).join();
        assertThat(withdrawn.remove()).isEqualTo(new Withdrawal(ONE, "a"));

        stop();
        open();

        awaitState(StateType.Deleting);
        assertThat(withdrawn.remove()).isEqualTo(new Withdrawal(ONE, "a"));
        reports.get().removed(ONE);
        await().until(this::one, Optional::isEmpty);
        assertThat(store.pendingRemovals("net")).isEmpty();
    }

    @Test
    void aRestartKeepsTheLastTopologyAsStaleAndWantsTheSamePaths() {
        networks.create("net", ONE, lsp(10), PLAIN).join();
        final var before = wanted.remove();

        stop();
        open();

        assertThat(abandoned).isFalse();
        assertThat(wanted).containsExactly(before);
        assertThat(shown(NetworkModel.path("net")).orElseThrow().getStale()).contains("has not reported");
    }

    @Test
    void aFaultInTheDriverFailsItsIntentAndNothingElse() {
        networks.create("net", ONE, lsp(FATAL_KBPS), PLAIN).join();

        awaitState(StateType.Failed);
        assertThat(networks.create("net", new IntentId(IntentKind.LSP, "two"), lsp(1), PLAIN).join().state())
            .contains(IntentState.INSTALLING);
    }

    @Test
    void aNetworkWithoutLinksIsStoredAndLoaded() {
        report(Network.EMPTY);
        await().until(() -> sink.get().lastKnown("net"), Optional.of(Network.EMPTY)::equals);
    }

    @Test
    void measurementsAndHostsAreShown() {
        var load = new LinkTelemetry(Map.of(Quantity.LOAD, new LinkTelemetry.Reading(25, "counters", Instant.EPOCH,
            false)));
        sink.get().report("net", new Observation("test", TWO_LINKS, Map.of("near", load),
            List.of(new Host("02:00:00:00:00:01", "a", "a:1", Set.of(Prefix.parseAddress("10.0.0.1")))), Map.of(),
            Optional.empty(), List.of()));

        var network = await().until(() -> shown(NetworkModel.path("net")).orElseThrow(), it -> it.getHost() != null);
        assertThat(network.nonnullLink().get(new LinkKey("near")).getUtilization().doubleValue()).isEqualTo(0.25);
        assertThat(network.nonnullLinkHistory().get(new LinkHistoryKey("near")).nonnullSample()).hasSize(1);
        assertThat(network.nonnullHost().get(new HostKey("02:00:00:00:00:01")).getAddress()).containsOnly("10.0.0.1");
    }

    @Test
    void aFileCannotReplaceItAndDeletingItClearsTheDevices() {
        assertThatThrownBy(() -> networks
            .importNetwork("net", () -> new ImportedNetwork(TWO_LINKS, List.of(), List.of()), true).join())
            .hasMessageContaining("is reported by test");

        networks.deleteNetwork("net", false).join();
        assertThat(abandoned).isTrue();
    }

    private void report(Network network) {
        sink.get().report("net", Observation.of("test", network, Optional.empty(), List.of()));
    }

    private void awaitState(StateType state) {
        await().until(() -> one().map(Lsp::getState), Optional.of(state)::equals);
    }

    private final class Recorder implements Driver.Installer {
        @Override
        public boolean carries(Network network, Deployment deployment) {
            return true;
        }

        @Override
        public void update(Network network, List<Deployment> deployments, List<Withdrawal> withdrawals) {
            if (deployments.stream().anyMatch(deployment -> deployment.bandwidthKbps() == FATAL_KBPS)) {
                throw new IllegalStateException("a bug");
            }
            wanted.addAll(deployments);
            withdrawn.addAll(withdrawals);
        }

        @Override
        public void abandon() {
            abandoned.set(true);
        }

        @Override
        public void close() {
            reports.set(null);
        }
    }
}
