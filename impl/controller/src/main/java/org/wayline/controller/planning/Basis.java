/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayline.api.network.Network;
import org.wayline.controller.intent.Structure;
import org.wayline.controller.network.Survey;

/**
 * What a plan rests on. Measured rates never repeat, so they are no part of it.
 *
 * @param network the nodes and links in force
 * @param reservedKbps the bookings on each link
 * @param demands a digest of the configured demands, and of the ways of those that the plan may not move
 */
record Basis(Network network, List<Long> reservedKbps, HashCode demands) {
    static Basis of(Survey survey, Workload workload, DemandSource source) {
        var books = survey.books();
        var digest = Hashing.sha256().newHasher();
        if (source == DemandSource.CONFIGURED) {
            for (var offer : workload.offers()) {
                digest.putString(Planner.mayMove(offer, books, source) ? offer.demand().toString()
                    : offer.routed(books).toList().toString(), UTF_8);
            }
        }
        var scene = books.scene();
        return new Basis(scene.network(), IntStream.range(0, scene.graph().linkCount())
            .mapToObj(scene.reservations()::reservedKbps).toList(), digest.hash());
    }

    /** Returns in words what has changed since. New delays matter only if a list no longer meets its bound. */
    Optional<String> changeTo(Basis later) {
        if (Structure.differs(network, later.network)) {
            return Optional.of("the network's nodes or links have changed");
        }
        if (!reservedKbps.equals(later.reservedKbps)) {
            return Optional.of("the reservations have changed");
        }
        return demands.equals(later.demands) ? Optional.empty() : Optional.of("the demands have changed");
    }
}
