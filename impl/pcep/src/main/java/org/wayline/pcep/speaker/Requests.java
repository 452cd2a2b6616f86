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
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.QuestionPair;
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
        if (admits(List.of(question))) {
            replyWhen(question, compute(question, () -> listener.asked(session, question), NO_PATH));
        }
    }

    void ask(QuestionPair pair) {
        if (admits(List.of(pair.first(), pair.second()))) {
            var answers = compute(pair.first(), () -> listener.askedPair(session, pair), List.of(NO_PATH, NO_PATH));
            replyWhen(pair.first(), answers.thenApply(List::getFirst));
            replyWhen(pair.second(), answers.thenApply(List::getLast));
        }
    }

    /** Returns whether requests that stand or fall together are to be computed. If not, each has been dealt with. */
    private boolean admits(List<Question> questions) {
        // Where the router has repeated itself, one answer serves both.
        var fresh = questions.stream().filter(question -> !pending.containsKey(question.requestId())).toList();
        int depth = session.capabilities().sidDepth().orElse(Integer.MAX_VALUE);
        if (fresh.stream().anyMatch(question -> question.needs().maxSids().orElse(0) > depth)) {
            fresh.forEach(question -> session.reject(
                new Inbound.Rejected(ErrorCode.DEPTH_EXCEEDS_SESSION, OptionalLong.of(question.requestId()))));
            return false;
        }
        if (fresh.size() < questions.size() || pending.size() + fresh.size() > limit) {
            fresh.forEach(question -> wire.send(Encoder.cancel(question)));
            return false;
        }
        return true;
    }

    private void replyWhen(Question question, CompletableFuture<Answer> answer) {
        pending.put(question.requestId(), answer);
        answer.whenComplete((found, failure) -> wire.later(() -> {
            if (pending.remove(question.requestId(), answer)) {
                wire.send(reply(question, found == null ? NO_PATH : found));
            }
        }));
    }

    @SuppressWarnings("checkstyle:IllegalCatch") // Whatever fails in one computation must cost that request alone.
    private <T> CompletableFuture<T> compute(Question question, Supplier<CompletableFuture<T>> computation, T none) {
        try {
            return computation.get();
        } catch (InvalidInputException e) {
            explain(question, e);
        } catch (RuntimeException e) {
            LOG.warn("A path request of {} failed", session.address(), e);
        }
        return CompletableFuture.completedFuture(none);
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
