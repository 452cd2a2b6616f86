/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import java.io.IOException;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.wayline.api.InvalidInputException;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Refusal;
import org.wayline.pcep.backend.Session;
import org.wayline.pcep.backend.Setup;
import org.wayline.pcep.codec.Bytes;
import org.wayline.pcep.codec.Encoder;
import org.wayline.pcep.codec.ErrorCode;
import org.wayline.pcep.codec.Inbound;

/**
 * A session that is up: the router's LSPs, its requests and the orders that it has yet to answer. An order that
 * {@link Guard} refuses fails with an {@link InvalidInputException}, and was not sent.
 */
final class OpenSession implements Session {
    private static final long LAST_SRP_ID = 0xffff_fffeL;

    private final Map<Long, Pending> orders = new HashMap<>();
    private final InetAddress address;
    private final Capabilities capabilities;
    private final Supplier<ColorProfile> profile;
    private final Backend.Listener listener;
    private final Wire wire;
    private final Limits limits;
    private final LspTable lsps;
    private final Requests requests;
    private long lastSrpId;
    private boolean synced;
    private boolean ended;

    OpenSession(InetAddress address, Capabilities capabilities, Supplier<ColorProfile> profile,
            Backend.Listener listener, Wire wire, Limits limits) {
        this.address = address;
        this.capabilities = capabilities;
        this.profile = profile;
        this.listener = listener;
        this.wire = wire;
        this.limits = limits;
        lsps = new LspTable(limits);
        requests = new Requests(this, listener, wire, limits.requests());
    }

    private record Pending(CompletableFuture<Void> outcome, boolean removal) {
    }

    @Override
    public InetAddress address() {
        return address;
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    Guard guard() {
        return new Guard(capabilities, profile.get());
    }

    @Override
    public CompletableFuture<?> initiate(Order order) {
        return order(false, srpId -> {
            guard().checkInitiates();
            guard().checkOrder(order);
            Guard.require(!order.name().isEmpty(), "an LSP needs a name");
            return Encoder.initiate(srpId, order, guard().profile(), wire.localAddress());
        });
    }

    @Override
    public CompletableFuture<?> update(int plspId, Order order) {
        return order(false, srpId -> {
            Guard.require(capabilities.updates(), "the router did not announce that it takes updates");
            var known = known(plspId);
            Guard.require(known.report().delegated(), "the router has not delegated " + known.report().name());
            Guard.require(known.report().setup() == order.setup(), "an update cannot change how an LSP is set up");
            guard().checkOrder(order);
            known.report().destination().ifPresent(end -> guard().checkEnds(order.setup(), order.source(), end));
            return Encoder.update(srpId, plspId, order, known.attributes());
        });
    }

    @Override
    public CompletableFuture<?> adopt(int plspId, Order order) {
        return order(false, srpId -> {
            guard().checkAdopts();
            return Encoder.adopt(srpId, plspId, known(plspId).report().name(), order.setup());
        });
    }

    @Override
    public CompletableFuture<?> remove(int plspId, String name, Setup setup) {
        return order(true, srpId -> {
            guard().checkInitiates();
            // This also keeps back the PLSP-ID 0, which would remove every LSP.
            known(plspId);
            return Encoder.remove(srpId, plspId, name, setup);
        });
    }

    private Inbound.State known(int plspId) {
        return lsps.find(plspId).orElseThrow(
            () -> new InvalidInputException("the router has no LSP numbered " + plspId + " in this session"));
    }

    private CompletableFuture<Void> order(boolean removal, LongFunction<Bytes> message) {
        var pending = new Pending(new CompletableFuture<>(), removal);
        if (!wire.later(() -> send(pending, message))) {
            pending.outcome().completeExceptionally(new IOException("the PCEP server has stopped"));
        }
        return pending.outcome();
    }

    private void send(Pending pending, LongFunction<Bytes> message) {
        var outcome = pending.outcome();
        if (ended) {
            outcome.completeExceptionally(new IOException("the session has ended"));
        } else if (wire.congested() || orders.size() >= limits.orders()) {
            outcome.completeExceptionally(new IOException("the router is not keeping up with its orders"));
        } else if (!outcome.isDone()) {
            long srpId = lastSrpId % LAST_SRP_ID + 1;
            try {
                final var bytes = message.apply(srpId);
                lastSrpId = srpId;
                orders.put(srpId, pending);
                outcome.whenComplete((done, failure) -> wire.later(() -> orders.remove(srpId, pending)));
                wire.send(bytes);
            } catch (InvalidInputException e) {
                outcome.completeExceptionally(e);
            }
        }
    }

    void start() {
        listener.opened(this);
        if (!capabilities.stateful()) {
            endSync();
        }
    }

    Requests requests() {
        return requests;
    }

    /** Takes a report. Returns false if the router has more LSPs than a session may hold. */
    boolean report(Inbound.State state) {
        if (!synced && orders.isEmpty()) {
            // FRR repeats the SRP-IDs of an earlier session, which must not pass for answers in this one.
            lastSrpId = Math.max(lastSrpId, Math.min(state.srpId(), LAST_SRP_ID));
        }
        var pending = orders.get(state.srpId());
        var earlier = unhonoured(state.report().plspId());
        var report = lsps.take(state, pending != null && pending.removal());
        if (lsps.overflows()) {
            return false;
        }
        var unhonoured = unhonoured(report.plspId());
        listener.reported(this, unhonoured.isPresent() ? report.undelegated() : report);
        if (report.delegated() && !report.removed() && earlier.isEmpty()) {
            unhonoured.ifPresent(code -> listener.complained(this,
                report.name() + " stays where it is, for a mandatory constraint that Wayline cannot honour: "
                    + code.words()));
        }
        // A router may report an LSP as going down before it reports it gone.
        if (pending != null && (!pending.removal() || report.removed())) {
            orders.remove(state.srpId());
            pending.outcome().complete(null);
        }
        return true;
    }

    private Optional<ErrorCode> unhonoured(int plspId) {
        return lsps.find(plspId).flatMap(known -> known.attributes().unhonoured());
    }

    void endSync() {
        if (!synced) {
            synced = true;
            listener.synced(this);
        }
    }

    void fail(Inbound.Failure failure) {
        var refused = failure.srpIds().stream().map(orders::remove).filter(Objects::nonNull).toList();
        if (refused.isEmpty()) {
            listener.complained(this, failure.code().words());
        }
        refused.forEach(pending -> pending.outcome()
            .completeExceptionally(new Refusal(failure.code().type(), failure.code().value())));
    }

    void reject(Inbound.Rejected rejected) {
        var code = rejected.code();
        var id = rejected.requestId();
        wire.send(id.isPresent() ? Encoder.error(code, id.orElseThrow()) : Encoder.error(code));
        listener.complained(this, "Wayline refused a " + (id.isPresent() ? "path request" : "message") + ": "
            + code.words());
    }

    void end(String reason) {
        ended = true;
        requests.cancelAll();
        var unanswered = List.copyOf(orders.values());
        orders.clear();
        unanswered.forEach(pending -> pending.outcome()
            .completeExceptionally(new IOException("the session ended: " + reason)));
        listener.closed(this, reason);
    }
}
