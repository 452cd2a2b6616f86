/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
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
    private final Tally tally;
    private Optional<Atlas> atlas = Optional.empty();
    private Instant straysFrom = Instant.MAX;
    private boolean served;
    private boolean abandoned;

    Domain(String name, Driver.Reports reports, Lane lane) {
        this.name = name;
        this.reports = reports;
        this.lane = lane;
        tally = new Tally(reports);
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
            tally.clear();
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
        var parts = Part.of(deployment);
        tally.forget(deployment.id()).stream()
            .filter(before -> parts.stream().map(Part::place).noneMatch(before::equals))
            .forEach(before -> headend(before.node()).drop(before.key(), deployment.id(), false));
        tally.want(deployment, parts);
        parts.forEach(part -> headend(part.deployment().source()).want(part.key(), part.deployment()));
    }

    void withdraw(Withdrawal withdrawal) {
        var id = withdrawal.id();
        var before = tally.forget(id);
        before.forEach(place -> headend(place.node()).drop(place.key(), id, false));
        if (served && id.kind() != IntentKind.QOS_POLICY && id.kind() != IntentKind.ROUTER_LSP) {
            // A withdrawal does not name a chain's destination, so after a restart its way back goes as a stray.
            remove(id, Stream.concat(Stream.of(new Part.Place(withdrawal.source(), SymbolicNames.key(id))),
                before.stream().skip(1)).toList());
        } else {
            reports.removed(id);
        }
    }

    void abandon() {
        abandoned = true;
        tally.ids().forEach(id -> remove(id, tally.forget(id)));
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

    private void remove(IntentId id, List<Part.Place> places) {
        tally.awaitRemoval(id, places);
        places.forEach(place -> headend(place.node()).drop(place.key(), id, true));
    }

    private Headend headend(String node) {
        return headends.computeIfAbsent(node, unused -> new Headend(node, reports, tally, lane));
    }
}
