/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Observation;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.intent.Route;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.api.network.Prefix;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.p4.adapter.device.Registration;
import org.wayline.p4.adapter.device.Subnet;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Mode;
import org.wayline.p4.runtime.Target;

/** Keeps what a driver reports. */
final class Recorder implements Driver.Reports {
    final List<String> history = new CopyOnWriteArrayList<>();

    private volatile Network network = Network.EMPTY;

    /** Plays the controller, which hands each observation back as the network in force. */
    Driver.Installer connect(P4Adapter adapter, Instance... instances) {
        var installer = adapter.attach("net", this).orElseThrow();
        adapter.start(new NetworkSource.Sink() {
            @Override
            public Optional<Network> lastKnown(String name) {
                return Optional.empty();
            }

            @Override
            public void report(String name, Observation seen) {
                var inForce = new Network(seen.network().nodes(), seen.network().links(), List.of(instances));
                installer.update(inForce, List.of(), List.of());
                network = inForce;
            }
        });
        return installer;
    }

    Network network() {
        return network;
    }

    /** Returns the last word on an intent. */
    String last(String name) {
        return history.stream().filter(line -> line.startsWith(name + " ")).reduce("", (older, newer) -> newer);
    }

    static Deployment policy(String name, String source, String destination, String prefix, Segment... segments) {
        return new Deployment(id(name), source, destination, List.of(Route.of(List.of(segments))), 0,
            OptionalLong.empty(), Optional.of(new TrafficMatch(Optional.empty(),
                Optional.ofNullable(prefix).map(Prefix::parse), Set.of(), OptionalInt.empty(), OptionalInt.empty(),
                OptionalInt.empty())), Map.of());
    }

    static IntentId id(String name) {
        return new IntentId(IntentKind.SR_POLICY, name);
    }

    /** Returns a switch named with one hexadecimal digit, which has a subnet on port 3. */
    static Registration registration(String name, Target target) {
        return new Registration(name, "net", target, Locator.ofName(name), Mode.ENCAPSULATE,
            Set.of(Subnet.of(Prefix.parse("2001:db8:" + name + "::/64"), 3)), Set.of(1, 2, 3, 4));
    }

    @Override
    public void status(Deployment deployment, IntentState state, String reason) {
        history.add(deployment.id().name() + " " + state + " " + reason);
    }

    @Override
    public void removed(IntentId id) {
        history.add(id.name() + " removed");
    }

    @Override
    public void carriesChanged() {
        history.add("carries changed");
    }

    @Override
    public void sidDepth(String node, OptionalInt depth) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void routerLsp(RouterLsp lsp) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void routerLspGone(String name) {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<Outcome<SrPath>> request(String name, PathRequest request) {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<Outcome<PathPair>> requestPair(String firstName, PathRequest first, String secondName,
            PathRequest second, Disjointness disjointness) {
        throw new UnsupportedOperationException();
    }
}
