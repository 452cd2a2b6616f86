/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.wayline.tests.Controller;
import org.wayline.tests.NetworkView;
import org.wayline.tests.Reply;

/**
 * Gives each test {@link TestNetwork#THREE_WAYS} with 13 Gbit/s from A to Z, all of which the IGP sends by B. The best
 * plan leaves {@code big} there, and sends {@code mid} by C and {@code small} by D.
 */
abstract class WithDemands extends OnThreeWays {
    private static final String DEMANDS = """
        id,from,to,bandwidth-kbps
        big,A,Z,8000000
        mid,A,Z,4000000
        small,A,Z,1000000
        island,X,Y,100000
        """;

    private NetworkView view;

    @BeforeEach
    final void importDemands(Controller controller) {
        net.importing(TestNetwork.THREE_WAYS, "demands", DEMANDS).output();
        view = new NetworkView(controller.restconf(), net.name());
    }

    final Reply tryCall(String rpc, Object... members) {
        return view.rpc("wayline-planning:" + rpc, members);
    }

    final Json call(String rpc, Object... members) {
        return new Json(tryCall(rpc, members).output());
    }

    final Json optimize(Object... members) {
        return call("optimize", Stream.concat(Stream.of("max-iterations", 2000), Stream.of(members)).toArray());
    }

    static double decimal(Json entry, String leaf) {
        return Double.parseDouble(entry.text(leaf));
    }
}
