/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.codec.Bytes;
import org.wayline.pcep.codec.Encoder;
import org.wayline.pcep.codec.ErrorCode;
import org.wayline.pcep.codec.Inbound;

/** The path requests of one session that wait for their answers. */
final class Requests {
    private static final Logger LOG = LoggerFactory.getLogger(Requests.class);
    private static final Answer NO_PATH = new Answer.NoPath(false, false);

    private final Map<Long, CompletableFuture<Answer>> pending = new HashMap<>();
    private final OpenSession session;
    private final Backend.Listener listener;
    private final Wire wire;
    private final int limit;

    Requests(OpenSession session, Backend.Listener listener, Wire wire, int limit) {
        this.session = session;
        this.listener = listener;
        this.wire = wire;
        this.limit = limit;
    }

    void ask(Question question) {
        long id = question.requestId();
        if (pending.containsKey(id)) {
            // The router has repeated itself, and one answer serves both.
            return;
        }
        if (question.needs().maxSids().orElse(0) > session.capabilities().sidDepth().orElse(Integer.MAX_VALUE)) {
            session.reject(new Inbound.Rejected(ErrorCode.DEPTH_EXCEEDS_SESSION, OptionalLong.of(id)));
        } else if (pending.size() >= limit) {
            wire.send(Encoder.cancel(question));
        } else {
            var answer = compute(question);
            pending.put(id, answer);
            answer.whenComplete((found, failure) -> wire.later(() -> {
                if (pending.remove(id, answer)) {
                    wire.send(reply(question, found == null ? NO_PATH : found));
                }
            }));
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch") // Whatever fails in one computation must cost that request alone.
    private CompletableFuture<Answer> compute(Question question) {
        try {
            return listener.asked(session, question);
        } catch (InvalidInputException e) {
            explain(question, e);
        } catch (RuntimeException e) {
            LOG.warn("A path request of {} failed", session.address(), e);
        }
        return CompletableFuture.completedFuture(NO_PATH);
    }

    private Bytes reply(Question question, Answer answer) {
        try {
            if (answer instanceof Answer.Found found) {
                session.guard().checkEnds(question.setup(), question.source(), question.destination());
                session.guard().checkRoute(question.setup(), found.route(), question.destination());
            }
            return Encoder.reply(question, answer);
        } catch (InvalidInputException e) {
            explain(question, e);
            return Encoder.reply(question, NO_PATH);
        }
    }

    private void explain(Question question, InvalidInputException cause) {
        listener.complained(session, "its request for a path to " + question.destination().getHostAddress()
            + " got none: " + cause.getMessage());
    }

    void cancel(long requestId) {
        var answer = pending.remove(requestId);
        if (answer != null) {
            answer.cancel(false);
        }
    }

    void cancelAll() {
        List.copyOf(pending.keySet()).forEach(this::cancel);
    }
}
