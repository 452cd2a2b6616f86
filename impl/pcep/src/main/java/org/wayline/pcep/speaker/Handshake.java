/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import java.util.function.Consumer;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.codec.Encoder;
import org.wayline.pcep.codec.ErrorCode;
import org.wayline.pcep.codec.Inbound;
import org.wayline.pcep.codec.Timers;

/** The exchange of Open messages, in which each side may once propose other timers (RFC 5440, appendix A). */
final class Handshake {
    private final Wire wire;
    private final int sessionId;
    private final Runnable restartWait;
    private final Consumer<ErrorCode> refuse;
    private final Consumer<String> hangUp;
    private Timers timers = Timers.DEFAULT;
    /** The router's Open, once it is accepted. */
    private Capabilities capabilities;
    private boolean acknowledged;
    private boolean proposed;
    private boolean yielded;

    Handshake(Wire wire, int sessionId, Runnable restartWait, Consumer<ErrorCode> refuse, Consumer<String> hangUp) {
        this.wire = wire;
        this.sessionId = sessionId;
        this.restartWait = restartWait;
        this.refuse = refuse;
        this.hangUp = hangUp;
    }

    /** Sends Wayline's Open. */
    void offer() {
        restartWait.run();
        wire.send(Encoder.open(timers, sessionId));
    }

    void take(Inbound inbound) {
        switch (inbound) {
            case Inbound.Open open when capabilities == null -> consider(open.capabilities());
            case Inbound.Keepalive keepalive when capabilities != null || proposed -> acknowledged = true;
            case Inbound.Failure failure -> reconsider(failure);
            case Inbound.Rejected rejected when capabilities == null -> refuse.accept(rejected.code());
            default -> refuse.accept(ErrorCode.INVALID_OPEN);
        }
    }

    boolean isDone() {
        return capabilities != null && acknowledged;
    }

    /** Returns the error for a router that takes too long over its next step. */
    ErrorCode overdue() {
        return capabilities == null ? ErrorCode.NO_OPEN : ErrorCode.NO_KEEPALIVE;
    }

    /** Returns Wayline's own timers. */
    Timers timers() {
        return timers;
    }

    Capabilities capabilities() {
        return capabilities;
    }

    private void consider(Capabilities offered) {
        restartWait.run();
        if (new Timers(offered.keepaliveSeconds(), offered.deadSeconds()).workable()) {
            capabilities = offered;
            wire.send(Encoder.keepalive());
        } else if (proposed) {
            refuse.accept(ErrorCode.STILL_UNACCEPTABLE);
        } else {
            proposed = true;
            wire.send(Encoder.propose(Timers.DEFAULT));
        }
    }

    private void reconsider(Inbound.Failure failure) {
        if (!failure.code().equals(ErrorCode.NEGOTIABLE)) {
            hangUp.accept("the router refused the session: " + failure.code().words());
        } else if (yielded || failure.proposal().filter(Timers::workable).isEmpty()) {
            refuse.accept(ErrorCode.BAD_PROPOSAL);
        } else {
            yielded = true;
            timers = failure.proposal().orElseThrow();
            offer();
        }
    }
}
