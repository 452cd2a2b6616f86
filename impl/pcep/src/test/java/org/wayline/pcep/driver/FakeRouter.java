/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.Refusal;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Report.Operational;
import org.wayline.pcep.backend.Session;
import org.wayline.pcep.backend.Setup;

/** One session of a router that answers orders when it is told to. */
final class FakeRouter implements Session {
    static final Capabilities USUAL = new Capabilities(true, true, true, Set.of(Setup.SR, Setup.RSVP_TE),
        OptionalInt.of(4), Optional.of("the encoding of RFC 8664"), false, 30, 120);

    final List<Sent> sent = new ArrayList<>();
    final Map<Integer, Report> table = new LinkedHashMap<>();
    private final InetAddress address;
    private final Capabilities capabilities;
    private final Rig rig;
    private int answered;

    FakeRouter(Rig rig, String address, Capabilities capabilities) {
        this.rig = rig;
        this.address = Square.ip(address);
        this.capabilities = capabilities;
    }

    /** Returns the report of a delegated LSP from a to d that is up. */
    static Report held(int plspId, String name, List<Hop> route, long kbps) {
        return new Report(plspId, name, route.getFirst() instanceof Hop.Label ? Setup.SR : Setup.RSVP_TE,
            Optional.of(Square.ip("10.0.0.1")), Optional.of(Square.ip("10.0.0.4")), route, Seat.bandwidthOnly(kbps),
            OptionalLong.empty(), true, true, false, Operational.UP, Optional.empty());
    }

    static Report changed(Report report, OptionalLong color, boolean delegated, boolean removed, Operational state) {
        return new Report(report.plspId(), report.name(), report.setup(), report.source(), report.destination(),
            report.route(), report.needs(), color, delegated, report.created(), removed, state, report.error());
    }

    static Report removed(Report report) {
        return changed(report, report.color(), report.delegated(), true, Operational.DOWN);
    }

    static Report in(Operational state, Report report) {
        return changed(report, report.color(), report.delegated(), false, state);
    }

    @Override
    public InetAddress address() {
        return address;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public CompletableFuture<?> initiate(Order order) {
        return take("initiate", 0, order);
    }

    @Override
    public CompletableFuture<?> update(int plspId, Order order) {
        return take("update", plspId, order);
    }

    @Override
    public CompletableFuture<?> adopt(int plspId, Order order) {
        return take("adopt", plspId, order);
    }

    @Override
    public CompletableFuture<?> remove(int plspId, String name, Setup setup) {
        return take("remove", plspId, null);
    }

    /** Returns each order so far, as its verb and its PLSP-ID, or its name if it has none. */
    List<String> orders() {
        return sent.stream().map(each -> each.verb() + " " + (each.plspId() == 0 ? each.order().name() : each.plspId()))
            .toList();
    }

    Order lastOrder() {
        return sent.getLast().order();
    }

    void report(Report report) {
        if (report.removed()) {
            table.remove(report.plspId());
        } else {
            table.put(report.plspId(), report);
        }
        rig.listener.reported(this, report);
        rig.run();
    }

    /** Does all that it has been told, and is told meanwhile. */
    void obey() {
        while (answered < sent.size()) {
            var next = sent.get(answered++);
            if (!next.answer().isDone()) {
                report(outcome(next, answered));
                next.answer().complete(null);
                rig.run();
            }
        }
    }

    void refuse(int index, int type, int value) {
        sent.get(index).answer().completeExceptionally(new Refusal(type, value));
        rig.run();
    }

    CompletableFuture<Answer> ask(long requestId, String destination, Needs needs) {
        var answer = rig.listener.asked(this,
            new Question(requestId, Setup.SR, address, Square.ip(destination), needs, OptionalInt.empty()));
        rig.run();
        return answer;
    }

    void drop() {
        rig.listener.closed(this, "the connection was reset");
        rig.run();
    }

    private Report outcome(Sent order, int number) {
        var old = table.get(order.plspId());
        return switch (order.verb()) {
            case "remove" -> removed(old);
            case "adopt" -> changed(old, old.color(), true, false, old.operational());
            default -> new Report(old == null ? 1000 + number : old.plspId(), order.order().name(),
                order.order().setup(), Optional.of(order.order().source()), Optional.of(order.order().destination()),
                order.order().route(), order.order().needs(), OptionalLong.empty(), true, true, false, Operational.UP,
                Optional.empty());
        };
    }

    private CompletableFuture<?> take(String verb, int plspId, Order order) {
        sent.add(new Sent(verb, plspId, order, new CompletableFuture<>()));
        return sent.getLast().answer();
    }

    record Sent(String verb, int plspId, Order order, CompletableFuture<Void> answer) {
    }
}
