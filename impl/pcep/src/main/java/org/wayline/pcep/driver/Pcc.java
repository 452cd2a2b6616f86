/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Peer;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Session;
import org.wayline.pcep.backend.Setup;

/** One session with a router, and all that the router said in it. Its PLSP-IDs end with it. */
final class Pcc {
    /** Some routers report LSPs, or ask for their paths, after their end-of-sync. */
    static final Duration GRACE = Duration.ofSeconds(3);
    private static final int KEPT_REQUESTS = 10;
    private static final int KEPT_SENDERS = 8;

    private final Session session;
    private final Lane lane;
    private final Map<Integer, Report> reports = new LinkedHashMap<>();
    private final Set<InetAddress> senders = new LinkedHashSet<>();
    private final Deque<Overview.Request> requests = new ArrayDeque<>();
    private Peer peer;
    private Instant since;
    private boolean synced;
    private long requestCount;
    private Optional<String> lastError = Optional.empty();
    private Optional<Seat> seat = Optional.empty();
    private String unplaced = "";
    private Overview.Router view;

    Pcc(Session session, Peer peer, Lane lane) {
        this.session = session;
        this.peer = peer;
        this.lane = lane;
        since = lane.now();
        synced = !session.capabilities().stateful();
    }

    Session session() {
        return session;
    }

    InetAddress address() {
        return session.address();
    }

    Capabilities capabilities() {
        return session.capabilities();
    }

    Peer peer() {
        return peer;
    }

    void admitAs(Peer entry) {
        peer = entry;
        view = null;
    }

    /** FRR does not say what it is. It announces SR, and no SR Policy association. */
    boolean mayBeFrr() {
        var setups = capabilities().setups();
        return peer.colors() == ColorProfile.AUTO ? !capabilities().policyAssociation() && setups.contains(Setup.SR)
            : peer.colors() == ColorProfile.CISCO && setups.equals(Set.of(Setup.SR));
    }

    Optional<Seat> seat() {
        return seat;
    }

    void place(Seat place) {
        seat = Optional.of(place);
        view = null;
    }

    void unplace(String why) {
        seat = Optional.empty();
        unplaced = why;
        view = null;
    }

    String whyUnplaced() {
        return unplaced;
    }

    /** Takes a report, and returns the one that it replaces. */
    Optional<Report> take(Report report) {
        view = null;
        return Optional.ofNullable(report.removed() ? reports.remove(report.plspId())
            : reports.put(report.plspId(), report));
    }

    Collection<Report> reports() {
        return reports.values();
    }

    Optional<Report> report(int plspId) {
        return Optional.ofNullable(reports.get(plspId));
    }

    /** Notes an address that the router calls its own, and returns whether it is new. A few are enough. */
    boolean noteSender(InetAddress address) {
        return senders.size() < KEPT_SENDERS && senders.add(address);
    }

    Set<InetAddress> senders() {
        return senders;
    }

    void markSynced() {
        if (!synced) {
            synced = true;
            since = lane.now();
            view = null;
        }
    }

    boolean isSynced() {
        return synced;
    }

    /** Returns whether an LSP that the router has not reported can be taken as absent. */
    boolean isSettled() {
        return synced && lane.hasReached(since.plus(GRACE));
    }

    void noteError(String words) {
        if (!lastError.equals(Optional.of(words))) {
            lastError = Optional.of(words);
            view = null;
        }
    }

    void noteRequest(Question question, boolean found, String answer) {
        requests.add(new Overview.Request(++requestCount, lane.now(), Addresses.text(question.source()),
            Addresses.text(question.destination()), question.needs().bandwidthKbps(), found, answer));
        if (requests.size() > KEPT_REQUESTS) {
            requests.remove();
        }
        view = null;
    }

    String capabilityWords() {
        var has = capabilities();
        return "it announced: stateful " + yesNo(has.stateful()) + ", update " + yesNo(has.updates()) + ", initiate "
            + yesNo(has.initiates()) + ", SR " + yesNo(has.setups().contains(Setup.SR)) + ", RSVP-TE "
            + yesNo(has.setups().contains(Setup.RSVP_TE));
    }

    /** Returns the same object for as long as nothing has changed. */
    Overview.Router view() {
        if (view == null) {
            var words = synced ? "it has reported all its LSPs" : "it is reporting its LSPs";
            view = describe(synced ? Overview.State.UP : Overview.State.SYNCING, seat.isPresent() ? words : unplaced,
                since, reports.values().stream().map(Overview.Lsp::of).toList());
        }
        return view;
    }

    Overview.Router ended(String reason) {
        return describe(Overview.State.DOWN, reason, lane.now(), List.of());
    }

    private Overview.Router describe(Overview.State state, String reason, Instant time, List<Overview.Lsp> lsps) {
        return new Overview.Router(Addresses.text(address()), Optional.of(peer.network()), seat.map(Seat::node), state,
            reason, time, lastError, Optional.of(capabilities()), sidLimit(), lsps, List.copyOf(requests));
    }

    private Optional<Overview.SidLimit> sidLimit() {
        var announced = capabilities().sidDepth();
        var known = seat.map(place -> place.atlas().node(place.node()).maxSids()).orElse(OptionalInt.empty());
        if (known.isPresent() && known.orElseThrow() < announced.orElse(Integer.MAX_VALUE)) {
            return Optional.of(new Overview.SidLimit(known.orElseThrow(), "the max-sids of its node"));
        }
        return announced.isEmpty() ? Optional.empty() : Optional.of(new Overview.SidLimit(announced.orElseThrow(),
            capabilities().sidDepthSource().orElse("its session")));
    }

    private static String yesNo(boolean value) {
        return value ? "yes" : "no";
    }
}
