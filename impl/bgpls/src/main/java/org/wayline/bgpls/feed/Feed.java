/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.feed;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Network;
import org.wayline.bgpls.igp.Advert;
import org.wayline.bgpls.igp.Area;
import org.wayline.bgpls.igp.IgpNode;
import org.wayline.bgpls.igp.Translator;

/** One network, and the peers that announce it. Call {@link #tick} several times a second, all on one thread. */
public final class Feed {
    /** An IGP event is a burst of updates. It is reported when the burst pauses, or has gone on for too long. */
    private static final Duration PAUSE = Duration.ofMillis(200);
    private static final Duration LONGEST_BURST = Duration.ofSeconds(2);
    /** The controller moves a healthy intent only for a gain that it sees again and again, and it rests between. */
    private static final Duration REPEAT_EVERY = Duration.ofSeconds(2);
    private static final Duration REPEAT_FOR = Duration.ofMinutes(3);
    /** After that, a report brings back a network that was deleted, or whose name an imported one has given up. */
    private static final Duration REMIND_EVERY = Duration.ofSeconds(30);
    private static final Duration STORED_WITHIN = Duration.ofSeconds(10);
    /** A router that has restarted may call its table whole while its IGP still converges. */
    private static final Duration DOUBT = Duration.ofMinutes(2);

    private final Map<String, PeerTable> tables = new TreeMap<>();
    private final String network;
    private final NetworkSource.Sink sink;
    private final Translator translator;
    private Network awaited;
    private Network believed;
    private Instant doubtEnds = Instant.MAX;
    private Optional<Observation> latest = Optional.empty();
    private List<String> waitingFor = List.of();
    private boolean dirty;
    private Instant firstChange = Instant.EPOCH;
    private Instant lastChange = Instant.EPOCH;
    private Instant reported = Instant.EPOCH;
    private Instant firstReported = Instant.EPOCH;
    private boolean stored;
    private boolean refused;

    public Feed(String network, NetworkSource.Sink sink) {
        this.network = network;
        this.sink = sink;
        awaited = sink.lastKnown(network).orElse(Network.EMPTY);
        believed = awaited;
        translator = new Translator(awaited);
    }

    /** Returns a peer's table, which is made if the peer is new. */
    public PeerTable table(String peer) {
        return tables.computeIfAbsent(peer, added -> new PeerTable(this, added));
    }

    /** Forgets a peer. The last one leaves the network as it is, marked stale. */
    public void remove(String peer, Instant now) {
        tables.remove(peer);
        believed = Network.EMPTY;
        changed(now);
        if (tables.isEmpty()) {
            latest.ifPresent(last -> sink.report(network, Observation.of(last.source(), last.network(),
                Optional.of("it has no BGP-LS peer any more; add one, or delete the network"), last.warnings())));
        }
    }

    public boolean hasPeers() {
        return !tables.isEmpty();
    }

    /** Returns the peers without which the network is not reported after a restart. */
    public List<String> waitingFor() {
        return List.copyOf(waitingFor);
    }

    /** Returns whether the controller does not take the reports, as when an imported network has the name. */
    public boolean isRefused() {
        return refused;
    }

    public void tick(Instant now) {
        tables.values().forEach(table -> table.settle(now));
        if (!now.isBefore(doubtEnds)) {
            believed = Network.EMPTY;
            doubtEnds = Instant.MAX;
            changed(now);
        }
        if (dirty) {
            if (!now.isBefore(lastChange.plus(PAUSE)) || !now.isBefore(firstChange.plus(LONGEST_BURST))) {
                dirty = false;
                observe().ifPresent(observation -> report(unlessCollapsed(observation, now), now));
            }
        } else if (!now.isBefore(
                reported.plus(now.isBefore(lastChange.plus(REPEAT_FOR)) ? REPEAT_EVERY : REMIND_EVERY))) {
            latest.filter(last -> last.stale().isEmpty()).ifPresent(last -> report(last, now));
        }
    }

    void changed(Instant now) {
        if (!dirty) {
            dirty = true;
            firstChange = now;
        }
        lastChange = now;
    }

    private void report(Observation observation, Instant now) {
        if (latest.isEmpty()) {
            firstReported = now;
        } else if (!stored && !now.isBefore(firstReported.plus(STORED_WITHIN))) {
            stored = sink.lastKnown(network).isPresent();
            refused = !stored;
        }
        latest = Optional.of(observation);
        reported = now;
        sink.report(network, observation);
    }

    /** Returns the observation, or for a while the former network if most of its routers have vanished. */
    private Observation unlessCollapsed(Observation observation, Instant now) {
        long missing = missing(believed, observation);
        if (missing <= Math.max(1, believed.nodes().size() / 2)) {
            believed = observation.network();
            doubtEnds = Instant.MAX;
            return observation;
        }
        if (doubtEnds.equals(Instant.MAX)) {
            doubtEnds = now.plus(DOUBT);
        }
        return Observation.of(observation.source(), believed, Optional.of("most routers have vanished from BGP-LS at "
            + "once; that is believed after " + DOUBT.toMinutes() + " minutes"), List.of());
    }

    private static long missing(Network known, Observation observation) {
        return known.nodes().stream().filter(node -> observation.network().nodeIndex(node.id()) < 0).count();
    }

    private Optional<Observation> observe() {
        var adverts = new ArrayList<Advert>();
        tables.values().stream().filter(PeerTable::isWhole).forEach(table -> adverts.addAll(table.use()));
        var live = nodesByArea(adverts);
        var missed = new ArrayList<String>();
        for (var table : tables.values()) {
            if (!table.isWhole()) {
                table.yieldAreas(covered(nodesByArea(table.use()), live));
                if (adverts.addAll(table.use())) {
                    missed.add(table.peer());
                }
            }
        }
        if (adverts.isEmpty()) {
            // The peers that are left have never had a table.
            return latest.map(last -> Observation.of(last.source(), last.network(),
                Optional.of(staleness(tables.keySet())), last.warnings()));
        }
        return Optional.of(translator.translate(adverts,
            missed.isEmpty() ? Optional.empty() : Optional.of(staleness(missed)))).filter(this::isComplete);
    }

    /**
     * After a restart, the first peer to answer may know only a part of the network. A peer that stays away may be a
     * router that has died meanwhile, so one node may be missing for each.
     */
    private boolean isComplete(Observation observation) {
        var absent = tables.values().stream().filter(table -> !table.wasEverWhole()).map(PeerTable::peer).toList();
        waitingFor = missing(awaited, observation) > absent.size() ? absent : List.of();
        if (waitingFor.isEmpty()) {
            awaited = Network.EMPTY;
        }
        return waitingFor.isEmpty();
    }

    /** All routers of an area know the same. The levels 1 of IS-IS have no numbers, so the nodes must agree too. */
    private static Set<Area> covered(Map<Area, Set<IgpNode>> old, Map<Area, Set<IgpNode>> live) {
        return old.keySet().stream().filter(area -> live.containsKey(area)
            && 2 * old.get(area).stream().filter(live.get(area)::contains).count() > old.get(area).size())
            .collect(Collectors.toSet());
    }

    private static Map<Area, Set<IgpNode>> nodesByArea(List<Advert> adverts) {
        return adverts.stream()
            .collect(Collectors.groupingBy(Advert::area, Collectors.mapping(Advert::node, Collectors.toSet())));
    }

    private static String staleness(Collection<String> peers) {
        return "no whole BGP-LS table is coming from " + String.join(", ", peers) + "; the peer's state says why";
    }
}
