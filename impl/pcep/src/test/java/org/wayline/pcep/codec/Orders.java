/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.wayline.api.network.Prefix;
import org.wayline.api.request.Affinities;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.Objective;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Setup;

/** Orders for the tests to send. */
public final class Orders {
    public static final InetAddress HEAD = Prefix.parseAddress("10.0.0.1");
    public static final InetAddress TAIL = Prefix.parseAddress("10.0.0.9");
    public static final InetAddress HEAD6 = Prefix.parseAddress("2001:db8::1");
    public static final InetAddress TAIL6 = Prefix.parseAddress("2001:db8::9");
    public static final List<Hop> LABELS = List.of(new Hop.Label(16_005), new Hop.Label(16_009));

    private Orders() {
    }

    public static Order sr(InetAddress source, InetAddress destination, List<Hop> route, Needs needs) {
        return new Order("gold", Setup.SR, source, destination, route, needs, OptionalLong.of(77));
    }

    public static Order sr() {
        return sr(HEAD, TAIL, LABELS, Needs.NONE);
    }

    public static Order rsvp(InetAddress source, InetAddress destination, Needs needs) {
        return new Order("gold", Setup.RSVP_TE, source, destination, List.of(new Hop.Address(destination, false)),
            needs, OptionalLong.empty());
    }

    /** Returns 8 Mbit/s with the least TE cost, within 5 ms and 0.25% of loss, and three affinities. */
    public static Needs needs() {
        return new Needs(8000, Optional.of(Objective.TE), OptionalLong.of(5000), OptionalInt.empty(),
            Constraints.builder().affinities(new Affinities(1, 2, 4)).maxLossPpm(OptionalLong.of(2500)).build(),
            List.of(), List.of(), List.of());
    }
}
