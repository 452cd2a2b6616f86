/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Network;
import org.wayline.pcep.backend.AllowList;

/** One network: its headends, and which router sits at each. */
final class Domain {
    /** The controller needs a moment to offer its intents again, and a source to learn the whole network. */
    static final Duration STRAY_DELAY = Duration.ofSeconds(10);

    private final String name;
    private final Driver.Reports reports;
    private final Lane lane;
    private final Map<String, Headend> headends = new HashMap<>();
    private final Map<IntentId, String> sources = new HashMap<>();
    private Optional<Atlas> atlas = Optional.empty();
    private Instant straysFrom = Instant.MAX;
    private boolean served;
    private boolean abandoned;

    Domain(String name, Driver.Reports reports, Lane lane) {
        this.name = name;
        this.reports = reports;
        this.lane = lane;
    }

    String name() {
        return name;
    }

    boolean isAbandoned() {
        return abandoned;
    }

    /** Returns whether the network is deleted, and nothing of it is left to remove. */
    boolean isSpent() {
        return abandoned && (!served || headends.values().stream().noneMatch(Headend::hasWorkOfOurs));
    }

    /** Takes the allow-list. Routers that it no longer puts in this network must have left first. */
    void admit(AllowList peers) {
        headends.values().stream().filter(headend -> headend.pcc().isEmpty() && headend.lastAddress()
            .flatMap(peers::find).filter(peer -> peer.network().equals(name)).isEmpty()).forEach(Headend::disown);
        boolean before = served;
        served = serves(peers, name);
        if (served && !before) {
            straysFrom = lane.now().plus(STRAY_DELAY);
        } else if (before && !served) {
            headends.values().forEach(Headend::giveUp);
            headends.clear();
            sources.clear();
        }
    }

    static boolean serves(AllowList peers, String network) {
        return peers.peers().stream().anyMatch(peer -> peer.network().equals(network));
    }

    /** Takes the network, and returns whether routers must be placed again. */
    boolean use(Network network) {
        if (atlas.filter(present -> present.describes(network)).isPresent()) {
            return false;
        }
        if (atlas.isEmpty()) {
            straysFrom = lane.now().plus(STRAY_DELAY);
        }
        atlas = Optional.of(new Atlas(network));
        return true;
    }

    void want(Deployment deployment) {
        var before = sources.put(deployment.id(), deployment.source());
        if (before != null && !before.equals(deployment.source())) {
            headend(before).drop(deployment.id(), false);
        }
        headend(deployment.source()).want(deployment);
    }

    void withdraw(Withdrawal withdrawal) {
        var id = withdrawal.id();
        var before = sources.remove(id);
        if (before != null) {
            headend(before).drop(id, false);
        }
        if (served && (id.kind() == IntentKind.SR_POLICY || id.kind() == IntentKind.LSP)) {
            headend(withdrawal.source()).drop(id, true);
        } else {
            reports.removed(id);
        }
    }

    void abandon() {
        abandoned = true;
        sources.forEach((id, source) -> headend(source).drop(id, true));
        sources.clear();
    }

    /** Finds a router's node: by the allow-list, by its session's address, or by an address that it calls its own. */
    void place(Pcc pcc) {
        var peer = pcc.peer();
        var node = atlas.flatMap(known -> peer.node().isPresent() ? peer.node().filter(known::has)
            : Stream.concat(Stream.of(pcc.address()), pcc.senders().stream()).map(known::owner)
                .flatMap(Optional::stream).findFirst());
        if (!node.equals(pcc.seat().map(Seat::node))) {
            evict(pcc, "it is no longer this node's router");
        }
        if (node.isEmpty()) {
            pcc.unplace(peer.node().map(named -> "network '" + name + "' has no node '" + named + "'")
                .orElse("no node of network '" + name + "' has the address " + Addresses.text(pcc.address())
                    + "; set a node's router-id, or name the node in the allow-list"));
            return;
        }
        var headend = headend(node.orElseThrow());
        var other = headend.pcc().filter(present -> present != pcc);
        if (other.isPresent()) {
            pcc.unplace("node '" + node.orElseThrow() + "' already has a session, from "
                + Addresses.text(other.orElseThrow().address()));
        } else {
            var seat = new Seat(atlas.orElseThrow(), node.orElseThrow(), pcc);
            pcc.place(seat);
            headend.connect(seat);
        }
    }

    /** Takes a router off its node for good. */
    void evict(Pcc pcc, String reason) {
        headendOf(pcc).ifPresent(headend -> {
            headend.disconnect(reason);
            headend.disown();
        });
        pcc.unplace(reason);
    }

    Optional<Headend> headendOf(Pcc pcc) {
        return pcc.seat().map(seat -> headends.get(seat.node()));
    }

    void tick() {
        headends.values().forEach(Headend::tick);
    }

    void work() {
        boolean mayRemoveStrays = lane.hasReached(straysFrom);
        headends.values().forEach(headend -> headend.work(mayRemoveStrays));
    }

    private Headend headend(String node) {
        return headends.computeIfAbsent(node, unused -> new Headend(node, reports, lane));
    }
}
