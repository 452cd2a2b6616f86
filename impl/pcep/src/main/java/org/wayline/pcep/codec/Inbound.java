/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.QuestionPair;
import org.wayline.pcep.backend.Report;

/** One thing that a router said. A message may hold several. */
public sealed interface Inbound {
    record Open(Capabilities capabilities) implements Inbound {
    }

    record Keepalive() implements Inbound {
    }

    record Request(Question question) implements Inbound {
    }

    record Pair(QuestionPair questions) implements Inbound {
    }

    /** The router no longer wants the answer to a request. */
    record Cancel(long requestId) implements Inbound {
    }

    /**
     * One state report, as it stands in the message: its name is empty if it has none.
     *
     * @param report what it says
     * @param srpId the order that it answers, or 0
     * @param instance the RSVP LSP-ID that it is about, or 0 if it is about the whole LSP
     * @param setupStated whether it shows how the LSP is set up
     * @param attributes the objects that an update has to repeat
     */
    record State(Report report, long srpId, int instance, boolean setupStated, Attributes attributes)
        implements Inbound {
    }

    record EndOfSync() implements Inbound {
    }

    /** An error, with the orders that it is about and, while a session opens, the timers that the router proposes. */
    record Failure(ErrorCode code, List<Long> srpIds, Optional<Timers> proposal) implements Inbound {
        public Failure {
            srpIds = List.copyOf(srpIds);
        }
    }

    record Close(int reason) implements Inbound {
    }

    /** Something well formed that has to be answered with an error, which names the request if there is one. */
    record Rejected(ErrorCode code, OptionalLong requestId) implements Inbound {
        static Rejected of(ErrorCode code) {
            return new Rejected(code, OptionalLong.empty());
        }
    }

    /** A message of a type that a PCE does not take. */
    record Unknown(int type) implements Inbound {
    }
}
