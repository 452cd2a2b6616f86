/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;
import java.util.concurrent.CompletableFuture;

/**
 * One session with one router. A PLSP-ID means nothing outside its session.
 *
 * <p>Each order is one message about one LSP. Its future completes when the router reports with the order's SRP-ID,
 * after the listener has had that report, and fails with {@link Refusal} on a PCErr. Any other failure, such as the end
 * of the session, leaves the outcome unknown. A router may never answer: the caller keeps the time, and cancels.
 */
public interface Session {
    InetAddress address();

    Capabilities capabilities();

    /** Returns whether an order's colour reaches the router. If not, the router gives the policy its default one. */
    default boolean sendsColor() {
        return true;
    }

    /** Returns whether a label can be sent well only with a NAI. */
    default boolean needsNais() {
        return false;
    }

    /** Sends a PCInitiate that makes an LSP. */
    CompletableFuture<?> initiate(Order order);

    /** Sends a PCUpd. */
    CompletableFuture<?> update(int plspId, Order order);

    /** Sends a PCInitiate that takes back the control of an LSP initiated in an earlier session (RFC 8281, 6). */
    CompletableFuture<?> adopt(int plspId, Order order);

    /** Sends a PCInitiate that removes an LSP. */
    CompletableFuture<?> remove(int plspId, String name, Setup setup);
}
