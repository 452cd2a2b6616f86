/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.wayline.api.network.Prefix;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Peer;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.QuestionPair;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Session;

/** Keeps what a back end tells its listener. */
final class Recorder implements Backend.Listener {
    final List<String> events = new CopyOnWriteArrayList<>();
    final List<Session> sessions = new CopyOnWriteArrayList<>();
    final List<Report> reports = new CopyOnWriteArrayList<>();
    final List<CompletableFuture<Answer>> answers = new CopyOnWriteArrayList<>();
    final List<CompletableFuture<List<Answer>>> pairs = new CopyOnWriteArrayList<>();

    static Peer peer(String prefix, Optional<String> password) {
        return new Peer(Prefix.parse(prefix), "core", Optional.empty(), ColorProfile.AUTO, password);
    }

    @Override
    public void opened(Session session) {
        sessions.add(session);
        events.add("opened");
    }

    @Override
    public void reported(Session session, Report report) {
        reports.add(report);
    }

    @Override
    public void synced(Session session) {
        events.add("synced");
    }

    @Override
    public CompletableFuture<Answer> asked(Session session, Question question) {
        answers.add(new CompletableFuture<>());
        return answers.getLast();
    }

    @Override
    public CompletableFuture<List<Answer>> askedPair(Session session, QuestionPair pair) {
        pairs.add(new CompletableFuture<>());
        return pairs.getLast();
    }

    @Override
    public void complained(Session session, String words) {
        events.add("complained: " + words);
    }

    @Override
    public void closed(Session session, String reason) {
        events.add("closed: " + reason);
    }

    @Override
    public void refused(InetAddress address, String reason) {
        events.add("refused: " + reason);
    }

    @Override
    public void troubled(Optional<String> reason) {
        events.add("troubled: " + reason.orElse("no more"));
    }
}
