/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.wayline.api.request.Priorities;

/**
 * An LSP as a router is to have it.
 *
 * @param name its symbolic name
 * @param setup how it is set up
 * @param source its headend's address
 * @param destination its endpoint's address, of the same family
 * @param route its explicit route; never empty
 * @param needs its bandwidth, priorities and constraints; a router takes what an update leaves out as withdrawn
 * @param color the colour of an SR policy, which the back end encodes by the peer's profile
 * @param nais what its labels stand for, by their positions in the route, if the session needs to know
 */
public record Order(String name, Setup setup, InetAddress source, InetAddress destination, List<Hop> route, Needs needs,
        OptionalLong color, Map<Integer, Nai> nais) {
    public Order {
        route = List.copyOf(route);
        nais = Map.copyOf(nais);
    }

    public Order(String name, Setup setup, InetAddress source, InetAddress destination, List<Hop> route, Needs needs,
            OptionalLong color) {
        this(name, setup, source, destination, route, needs, color, Map.of());
    }

    public Order withPriorities(Priorities priorities) {
        return new Order(name, setup, source, destination, route, needs.withPriorities(priorities), color, nais);
    }

    public Order withNais(Map<Integer, Nai> known) {
        return new Order(name, setup, source, destination, route, needs, color, known);
    }
}
