/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A router's word on one LSP. A name, or ends, that it gave only in an earlier report of the session are filled in.
 *
 * @param plspId its number in this session
 * @param name its symbolic name
 * @param setup how it is set up
 * @param source its headend's address
 * @param destination its endpoint's address
 * @param route the recorded route if there is one, and else the explicit one
 * @param needs what the router wants of it
 * @param color its colour, if the router reports one
 * @param delegated the D flag
 * @param created the C flag
 * @param removed whether it is gone
 * @param operational its state
 * @param error the router's LSP-ERROR-CODE or RSVP error, in words
 */
public record Report(int plspId, String name, Setup setup, Optional<InetAddress> source,
        Optional<InetAddress> destination, List<Hop> route, Needs needs, OptionalLong color, boolean delegated,
        boolean created, boolean removed, Operational operational, Optional<String> error) {
    public Report {
        route = List.copyOf(route);
    }

    /** Returns this report as if the router had kept the control of the LSP. */
    public Report undelegated() {
        return new Report(plspId, name, setup, source, destination, route, needs, color, false, created, removed,
            operational, error);
    }

    /** The O field of an LSP object, in the order of its numbers (RFC 8231, section 7.3). */
    public enum Operational {
        DOWN, UP, ACTIVE, GOING_DOWN, GOING_UP
    }
}
