/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.InetAddress;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.network.Network;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Peer;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.QuestionPair;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Session;

/** All sessions and all networks, and which belongs to which. */
final class Pce {
    /** Anyone who reaches the port can add to the routers without a session, so only the latest are kept. */
    private static final int KEPT_WITHOUT_SESSION = 256;

    private final Lane lane;
    private final Map<String, Domain> domains = new HashMap<>();
    private final Map<InetAddress, Pcc> pccs = new LinkedHashMap<>();
    private final SequencedMap<InetAddress, Overview.Router> absent = new LinkedHashMap<>();
    private AllowList peers = AllowList.EMPTY;
    private Optional<String> backend = Optional.empty();
    private Optional<String> trouble = Optional.empty();

    Pce(Lane lane) {
        this.lane = lane;
    }

    void admit(AllowList list) {
        peers = list;
        for (var pcc : List.copyOf(pccs.values())) {
            var peer = list.find(pcc.address());
            if (peer.filter(entry -> entry.network().equals(pcc.peer().network())).isEmpty()) {
                domainOf(pcc).ifPresent(domain -> domain.evict(pcc, "the allow-list has changed"));
            }
            peer.ifPresentOrElse(pcc::admitAs, () -> closed(pcc.session(), "it is no longer on the allow-list"));
        }
        domains.values().forEach(domain -> domain.admit(list));
        pccs.values().forEach(this::place);
    }

    void attach(Domain domain) {
        Optional.ofNullable(domains.get(domain.name())).ifPresent(this::remove);
        domains.put(domain.name(), domain);
        domain.admit(peers);
    }

    /** Lets go of a network. A deleted one stays until its LSPs are removed. */
    void detach(Domain domain) {
        if (!domain.isAbandoned()) {
            remove(domain);
        }
    }

    void update(Domain domain, Network network, List<Deployment> wanted, List<Withdrawal> withdrawn) {
        if (domain.use(network) && domains.get(domain.name()) == domain) {
            routersOf(domain).forEach(domain::place);
        }
        wanted.forEach(domain::want);
        withdrawn.forEach(domain::withdraw);
    }

    void useBackend(String name) {
        List.copyOf(pccs.values()).forEach(pcc -> closed(pcc.session(), "the back end has changed"));
        backend = Optional.of(name);
        trouble = Optional.empty();
    }

    void troubled(Optional<String> reason) {
        trouble = reason;
    }

    void opened(Session session) {
        Optional.ofNullable(pccs.get(session.address()))
            .ifPresent(old -> closed(old.session(), "the router opened a new one"));
        peers.find(session.address()).ifPresentOrElse(peer -> {
            var pcc = new Pcc(session, peer, lane);
            absent.remove(session.address());
            pccs.put(session.address(), pcc);
            place(pcc);
        }, () -> refused(session.address(), "it is not on the allow-list"));
    }

    void reported(Session session, Report report) {
        pccOf(session).ifPresent(pcc -> {
            report.source().ifPresent(address -> noteSender(pcc, address));
            var before = pcc.take(report);
            headendOf(pcc).ifPresent(headend -> headend.reported(before, report));
        });
    }

    void synced(Session session) {
        pccOf(session).filter(pcc -> !pcc.isSynced()).ifPresent(pcc -> {
            pcc.markSynced();
            headendOf(pcc).ifPresent(Headend::reviewAll);
        });
    }

    CompletableFuture<Answer> asked(Session session, Question question) {
        return answer(session, List.of(question), headend -> headend.asked(question).thenApply(List::of))
            .thenApply(List::getFirst);
    }

    CompletableFuture<List<Answer>> askedPair(Session session, QuestionPair pair) {
        return answer(session, List.of(pair.first(), pair.second()), headend -> headend.askedPair(pair));
    }

    private CompletableFuture<List<Answer>> answer(Session session, List<Question> questions,
            Function<Headend, CompletableFuture<List<Answer>>> asking) {
        var pcc = pccOf(session).orElse(null);
        if (pcc == null) {
            return CompletableFuture.completedFuture(
                Collections.nCopies(questions.size(), new Answer.NoPath(false, false)));
        }
        questions.forEach(question -> noteSender(pcc, question.source()));
        // What the router has just reported must be booked, and known by name, before its request is weighed.
        work();
        var gone = domainOf(pcc).filter(domain -> !domain.isAbandoned()).isEmpty();
        return headendOf(pcc).filter(headend -> !gone).map(asking)
            .orElseGet(() -> CompletableFuture.completedFuture(questions.stream()
                .map(question -> PathRequests.refuse(pcc, question, gone ? noNetwork(pcc) : pcc.whyUnplaced()))
                .toList()));
    }

    void complained(Session session, String words) {
        pccOf(session).ifPresent(pcc -> pcc.noteError(words));
    }

    void closed(Session session, String reason) {
        pccOf(session).ifPresent(pcc -> {
            pccs.remove(session.address());
            remember(session.address(), pcc.ended(reason));
            headendOf(pcc).ifPresent(headend -> {
                headend.disconnect(reason);
                // Another session may have been waiting for this node.
                pccs.values().stream().filter(other -> other.seat().isEmpty()).forEach(this::place);
            });
        });
    }

    void refused(InetAddress address, String reason) {
        if (pccs.containsKey(address)) {
            pccs.get(address).noteError("a second connection was refused: " + reason);
        } else {
            remember(address, new Overview.Router(Addresses.text(address), peers.find(address).map(Peer::network),
                Optional.empty(), Overview.State.REFUSED, reason, lane.now(), Optional.empty(), Optional.empty(),
                Optional.empty(), List.of(), List.of()));
        }
    }

    void tick() {
        domains.values().forEach(Domain::tick);
        domains.values().stream().filter(Domain::isSpent).toList().forEach(this::remove);
    }

    void work() {
        domains.values().forEach(Domain::work);
    }

    Overview overview() {
        return new Overview(backend, trouble.stream().toList(),
            Stream.concat(pccs.values().stream().map(Pcc::view), absent.values().stream()).toList());
    }

    private void remove(Domain domain) {
        if (domains.remove(domain.name(), domain)) {
            routersOf(domain).forEach(pcc -> domain.evict(pcc, noNetwork(pcc)));
        }
    }

    private void noteSender(Pcc pcc, InetAddress address) {
        if (pcc.noteSender(address) && pcc.seat().isEmpty()) {
            place(pcc);
        }
    }

    private void place(Pcc pcc) {
        domainOf(pcc).ifPresentOrElse(domain -> domain.place(pcc), () -> pcc.unplace(noNetwork(pcc)));
    }

    private void remember(InetAddress address, Overview.Router router) {
        absent.putLast(address, router);
        if (absent.size() > KEPT_WITHOUT_SESSION) {
            absent.pollFirstEntry();
        }
    }

    private List<Pcc> routersOf(Domain domain) {
        return pccs.values().stream().filter(pcc -> pcc.peer().network().equals(domain.name())).toList();
    }

    private Optional<Pcc> pccOf(Session session) {
        return Optional.ofNullable(pccs.get(session.address())).filter(pcc -> pcc.session() == session);
    }

    private Optional<Domain> domainOf(Pcc pcc) {
        return Optional.ofNullable(domains.get(pcc.peer().network()));
    }

    private Optional<Headend> headendOf(Pcc pcc) {
        return domainOf(pcc).flatMap(domain -> domain.headendOf(pcc));
    }

    private static String noNetwork(Pcc pcc) {
        return "there is no network '" + pcc.peer().network() + "' that routers can be in";
    }
}
