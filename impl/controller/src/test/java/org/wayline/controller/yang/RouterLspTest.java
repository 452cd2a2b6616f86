/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.NodeKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.NodeOverride;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.NodeOverrideBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.IntentStatus;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.SidLimit;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.StateType;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentState;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Network;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.SrPath;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.controller.yang.model.RouterLspModel;
import org.wayline.formats.ImportedNetwork;

/** The LSPs that routers own, and the paths that they ask for. */
class RouterLspTest extends OnDatastores {
    private final BlockingQueue<Deployment> wanted = new LinkedBlockingQueue<>();
    private final AtomicBoolean carries = new AtomicBoolean(true);
    private volatile Driver.Reports reports;

    @BeforeEach
    void plugIn() {
        drivers.add((network, given) -> {
            reports = given;
            return Optional.of(new Recorder());
        });
        networks.importNetwork("net", () -> new ImportedNetwork(TWO_LINKS, List.of(), List.of()), false).join();
    }

    @Test
    void anLspThatARouterOwnsIsBookedOnceAndNeverDeployed() {
        reports.routerLsp(owned("x", 70, "near", false));
        reports.routerLsp(owned("x", 70, "near", false));
        networks.create("net", ONE, lsp(40), PLAIN).join();

        assertThat(hops()).containsExactly("far");
        assertThat(reserved()).containsExactly(70L, 40L);
        assertThat(state("x")).contains(StateType.Up);
        assertThat(wanted).extracting(Deployment::id).containsExactly(ONE);
        assertThat(store.placements("net")).containsOnlyKeys(ONE);

        reports.routerLspGone("x");
        await().until(this::reserved, List.of(0L, 40L)::equals);
        assertThat(state("x")).isEmpty();
    }

    @Test
    void ourLspGivesWayToOneThatCannotBeMoved() {
        networks.create("net", ONE, lsp(40), PLAIN).join();
        reports.routerLsp(owned("x", 70, "near", false));

        await().until(this::hops, List.of("far")::equals);
        assertThat(reserved()).containsExactly(70L, 40L);
    }

    @Test
    void aDelegatedLspTakesTheCheaperPathOnceItIsFree() {
        networks.create("net", ONE, lsp(40), PLAIN).join();
        wanted.clear();
        reports.routerLsp(owned("x", 70, "far", true));
        assertThat(nextLinks()).containsExactly("far");

        networks.delete("net", ONE).join();
        assertThat(nextLinks()).containsExactly("near");
        assertThat(reserved()).as("until the router has moved it").containsExactly(70L, 70L);

        reports.routerLsp(owned("x", 70, "near", true));
        await().until(this::reserved, List.of(70L, 0L)::equals);
    }

    @Test
    void anLspThatIsDownDisplacesNothingUntilItComesUp() {
        networks.create("net", ONE, lsp(40), PLAIN).join();
        reports.routerLsp(
            new RouterLsp("x", request(70), Route.over(List.of("near")), false, IntentState.FAILED, "down"));
        await().until(() -> state("x"), Optional.of(StateType.Failed)::equals);
        assertThat(hops()).containsExactly("near");

        reports.routerLsp(owned("x", 70, "near", false));
        await().until(this::hops, List.of("far")::equals);
    }

    @Test
    void ourLspGivesWayToADelegatedOneThatHasNowhereToGo() {
        networks.create("net", ONE, lsp(80), PLAIN).join();
        reports.routerLsp(owned("full", 100, "far", false));
        reports.routerLsp(owned("x", 80, "near", true));

        await().until(() -> one().orElseThrow().getState(), StateType.NoPath::equals);
        assertThat(reserved()).containsExactly(80L, 100L);
    }

    @Test
    void aDelegatedLspThatNoPathMeetsStaysBookedWhereItIs() {
        reports.routerLsp(owned("x", 150, "far", true));
        var deployment = await().until(wanted::poll, Objects::nonNull);
        reports.status(deployment, IntentState.UP, "active");

        await().until(() -> state("x"), Optional.of(StateType.Degraded)::equals);
        assertThat(deployment.routes().getFirst().links()).containsExactly("far");
        assertThat(reserved()).containsExactly(0L, 150L);
    }

    @Test
    void twoRequestsAreNotGivenTheSameBandwidthAndARepeatedOneCountsOnce() {
        var answers = Stream.of("x", "y", "z", "x").map(name -> reports.request(name, request(70))).toList();

        assertThat(answers.stream().map(CompletableFuture::join)
            .map(outcome -> outcome instanceof Outcome.Found<SrPath> found ? found.path().segments() : List.of()))
            .containsExactly(Route.over(List.of("near")), Route.over(List.of("far")), List.of(),
                Route.over(List.of("near")));
        await().until(this::reserved, List.of(70L, 70L)::equals);
    }

    @Test
    void aBadRequestCostsItselfAlone() {
        var bad = reports.request("x", new LspRequest("a", "c", 0, Objective.IGP, OptionalLong.empty()));

        assertThat(reports.request("y", request(1)).join()).isInstanceOf(Outcome.Found.class);
        assertThatThrownBy(bad::join).hasCauseInstanceOf(InvalidInputException.class);
    }

    @Test
    void aDriverThatLeavesTakesItsRoutersLspsAlong() {
        reports.routerLsp(owned("x", 70, "near", true));
        await().until(this::reserved, List.of(70L, 0L)::equals);
        drivers.clear();
        networks.pluginsChanged(List.of());

        await().until(this::reserved, List.of(0L, 0L)::equals);
        assertThat(state("x")).isEmpty();
    }

    @Test
    void routersLspsOutliveAnImportAndDoNotHoldItUp() {
        reports.routerLsp(owned("x", 70, "near", false));
        var wider = new Network(TWO_LINKS.nodes(),
            TWO_LINKS.links().stream().map(link -> link.toBuilder().capacityKbps(200).build()).toList());
        networks.importNetwork("net", () -> new ImportedNetwork(wider, List.of(), List.of()), false).join();

        assertThat(reserved()).containsExactly(70L, 0L);
    }

    @Test
    void aPlannedIntentIsDeployedOnceADriverCarriesIt() {
        carries.set(false);
        assertThat(networks.create("net", ONE, lsp(10), PLAIN).join().state()).contains(IntentState.PLANNED);
        carries.set(true);
        reports.carriesChanged();

        assertThat(nextLinks()).containsExactly("near");
    }

    @Test
    void theLeastKnownSidDepthHolds() {
        override(new NodeOverrideBuilder().setId("a").setMaxSids(new SidLimit(Uint8.valueOf(5))).build());
        reports.sidDepth("a", OptionalInt.of(9));
        reports.sidDepth("b", OptionalInt.of(3));
        await().until(() -> List.of(maxSids("a"), maxSids("b")), List.of(5, 3)::equals);

        reports.sidDepth("a", OptionalInt.of(2));
        reports.sidDepth("b", OptionalInt.empty());
        await().until(() -> List.of(maxSids("a"), maxSids("b")), List.of(2, 0)::equals);
    }

    @Test
    void anOverrideThatMakesNoSenseIsAWarning() {
        override(new NodeOverrideBuilder().setId("a").setSrgb(List.of(
            new org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.LabelRange("900-800"))).build());

        assertThat(await().until(() -> shown(NetworkModel.path("net")).orElseThrow().getWarning(), Objects::nonNull))
            .singleElement().asString().startsWith("node-override 'a' is not in force").contains("800");
    }

    private void override(NodeOverride entry) {
        transactions.commit(writing -> writing.put(LogicalDatastoreType.CONFIGURATION,
            NetworkModel.path("net").toBuilder().child(NodeOverride.class, entry.key()).build(), entry));
    }

    private int maxSids(String node) {
        var limit = shown(NetworkModel.path("net")).orElseThrow().nonnullNode().get(new NodeKey(node)).getMaxSids();
        return limit == null ? 0 : limit.getValue().intValue();
    }

    private List<String> nextLinks() {
        return await().until(wanted::poll, Objects::nonNull).routes().getFirst().links();
    }

    private Optional<StateType> state(String name) {
        return shown(new RouterLspModel().path("net", new EntryName(name))).map(IntentStatus::getState);
    }

    private List<Long> reserved() {
        var links = shown(NetworkModel.path("net")).orElseThrow().nonnullLink();
        return Stream.of("near", "far").map(id -> links.get(new LinkKey(id)).getReservedKbps().getValue().longValue())
            .toList();
    }

    private static LspRequest request(long kbps) {
        return new LspRequest("a", "b", kbps, Objective.IGP, OptionalLong.empty());
    }

    private static RouterLsp owned(String name, long kbps, String link, boolean delegated) {
        return new RouterLsp(name, request(kbps), Route.over(List.of(link)), delegated, IntentState.UP, "up");
    }

    private final class Recorder implements Driver.Installer {
        @Override
        public boolean carries(Network network, Deployment deployment) {
            return carries.get();
        }

        @Override
        public void update(Network network, List<Deployment> deployments, List<Withdrawal> withdrawals) {
            wanted.addAll(deployments);
        }

        @Override
        public void abandon() {
            wanted.clear();
        }

        @Override
        public void close() {
            // It holds nothing.
        }
    }
}
