/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.wayline.api.device.Handle;

/** Holds the PCEP sessions with routers. No method waits for a router. */
public interface Backend extends Handle {
    /** Returns its name as operators see it: {@code built-in} or {@code odl-plugin}. */
    String name();

    /** Takes the allow-list. Sessions that it no longer admits, or admits with another password, are closed. */
    void admit(AllowList peers);

    /** Takes what routers say. The calls about one session come one at a time and in order, and must not wait. */
    interface Listener {
        /** Tells of a new session, which replaces any earlier one with the same address. */
        void opened(Session session);

        void reported(Session session, Report report);

        /** Tells that the router has reported all its LSPs. */
        void synced(Session session);

        /** Asks for a path. A failure is answered with NO-PATH, and costs that request alone. */
        CompletableFuture<Answer> asked(Session session, Question question);

        /** Asks for two disjoint paths. The answers are in the order of the questions. */
        CompletableFuture<List<Answer>> askedPair(Session session, QuestionPair pair);

        /** Tells, in words, of an error that the router sent and that belongs to no pending order. */
        void complained(Session session, String words);

        void closed(Session session, String reason);

        /** Tells, in words, why a connection did not become a session. */
        void refused(InetAddress address, String reason);

        /** Tells, in words, why the back end cannot work, such as a port in use; or that it works again. */
        void troubled(Optional<String> reason);
    }
}
