/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;
import java.util.List;
import java.util.OptionalInt;

/**
 * One request of a PCReq. The router may say which of its LSPs it is for: by the PLSP-ID, or, when it asks to have an
 * LSP reoptimised, by that LSP's present route.
 */
public record Question(long requestId, Setup setup, InetAddress source, InetAddress destination, Needs needs,
        OptionalInt plspId, List<Hop> presentRoute) {
    public Question {
        presentRoute = List.copyOf(presentRoute);
    }

    public Question(long requestId, Setup setup, InetAddress source, InetAddress destination, Needs needs,
            OptionalInt plspId) {
        this(requestId, setup, source, destination, needs, plspId, List.of());
    }
}
