/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;
import java.util.OptionalInt;

/** One request of a PCReq. It has a PLSP-ID if the router named the LSP that it is for. */
public record Question(long requestId, Setup setup, InetAddress source, InetAddress destination, Needs needs,
        OptionalInt plspId) {
}
