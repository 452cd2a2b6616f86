/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Network;
import org.wayline.api.network.Prefix;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.SrPath;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Peer;
import org.wayline.pcep.backend.Report;

/** A driver on the square, with a lane that is run by hand, a clock that is set by hand, and a controller's books. */
final class Rig implements Driver.Reports {
    final Map<Deployment, Verdict> statuses = new HashMap<>();
    final List<IntentId> removed = new ArrayList<>();
    final Map<String, OptionalInt> depths = new HashMap<>();
    final Map<String, RouterLsp> owned = new HashMap<>();
    /** The bandwidth that is booked under each name. */
    final Map<String, Long> booked = new HashMap<>();
    final List<PathRequest> requests = new ArrayList<>();
    final List<Disjointness> pairings = new ArrayList<>();
    final PcepDriver driver;
    final Backend.Listener listener;
    final Driver.Installer installer;
    Supplier<CompletableFuture<Outcome<SrPath>>> engine =
        () -> CompletableFuture.completedFuture(new Outcome.Found<>(new SrPath(Square.VIA_B, 2, 700)));
    Outcome<PathPair> pair = new Outcome.Found<>(
        new PathPair(new SrPath(Square.VIA_B, 2, 700), new SrPath(Square.VIA_C, 3, 800)));
    int offers;
    int calls;
    private final Queue<Runnable> lane = new ArrayDeque<>();
    private Network network = Square.NETWORK;
    private Instant now = Instant.EPOCH;

    Rig() {
        driver = new PcepDriver(lane::add, () -> now);
        listener = driver.listenTo("fake");
        admit(peer("0.0.0.0/0", null, ColorProfile.AUTO));
        installer = driver.attach("core", this).orElseThrow();
        want();
    }

    static Peer peer(String prefix, String node, ColorProfile colors) {
        return new Peer(Prefix.parse(prefix), "core", Optional.ofNullable(node), colors, Optional.empty());
    }

    void admit(Peer... peers) {
        driver.admit(new AllowList(List.of(peers)));
        run();
    }

    void use(Network next) {
        network = next;
        want();
    }

    void want(Deployment... deployments) {
        installer.update(network, List.of(deployments), List.of());
        run();
    }

    void withdraw(Deployment deployment) {
        installer.update(network, List.of(), List.of(new Withdrawal(deployment.id(), deployment.source())));
        run();
    }

    /** Opens a session, and goes as far as the end-of-sync. */
    FakeRouter sync(String address, Capabilities capabilities, Report... reports) {
        var router = new FakeRouter(this, address, capabilities);
        listener.opened(router);
        List.of(reports).forEach(router::report);
        listener.synced(router);
        run();
        return router;
    }

    /** Connects the router of node a, and lets its grace period pass. */
    FakeRouter connect(Report... reports) {
        var router = sync("10.0.0.1", FakeRouter.USUAL, reports);
        pass(Pcc.GRACE);
        return router;
    }

    void pass(Duration time) {
        var end = now.plus(time);
        while (now.isBefore(end)) {
            now = now.plus(PcepDriver.TICK);
            driver.tick();
            run();
        }
    }

    void run() {
        while (!lane.isEmpty()) {
            lane.remove().run();
        }
    }

    void expect(Deployment deployment, IntentState state, String... words) {
        var verdict = statuses.get(deployment);
        assertThat(verdict.state()).as(verdict.reason()).isEqualTo(state);
        List.of(words).forEach(part -> assertThat(verdict.reason()).contains(part));
    }

    List<Overview.Router> views() {
        var overview = driver.overview();
        run();
        return overview.join().routers();
    }

    Overview.Router view() {
        return views().getFirst();
    }

    @Override
    public void status(Deployment deployment, IntentState state, String reason) {
        calls++;
        statuses.put(deployment, new Verdict(state, reason));
    }

    @Override
    public void removed(IntentId id) {
        removed.add(id);
    }

    @Override
    public void carriesChanged() {
        offers++;
    }

    @Override
    public void sidDepth(String node, OptionalInt depth) {
        depths.put(node, depth);
    }

    @Override
    public void routerLsp(RouterLsp lsp) {
        calls++;
        owned.put(lsp.name(), lsp);
        booked.put(lsp.name(), lsp.request().bandwidthKbps());
    }

    @Override
    public void routerLspGone(String name) {
        owned.remove(name);
        booked.remove(name);
    }

    @Override
    public CompletableFuture<Outcome<SrPath>> request(String name, PathRequest request) {
        requests.add(request);
        return engine.get().thenApply(outcome -> {
            if (outcome instanceof Outcome.Found) {
                booked.putIfAbsent(name, request.bandwidthKbps());
            }
            return outcome;
        });
    }

    @Override
    public CompletableFuture<Outcome<PathPair>> requestPair(String firstName, PathRequest first, String secondName,
            PathRequest second, Disjointness disjointness) {
        requests.addAll(List.of(first, second));
        pairings.add(disjointness);
        if (pair instanceof Outcome.Found) {
            booked.putIfAbsent(firstName, first.bandwidthKbps());
            booked.putIfAbsent(secondName, second.bandwidthKbps());
        }
        return CompletableFuture.completedFuture(pair);
    }
}
