/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

/** The datastore of Titanium SR1 stops at its second transaction of 256 KiB. These changes would each be one. */
@SystemTest
class LargeChangeIT {
    @Test
    void largeImportsFollowOneAnother(Controller controller) {
        try (var net = new TestNetwork(controller, "bulk")) {
            for (int seed = 0; seed < 3; seed++) {
                // Random figures do not compress.
                var kbps = new SplittableRandom(seed).longs(60_000, 0, 1_000_000_000_000L).toArray();
                var demands = IntStream.range(0, kbps.length).mapToObj(i -> "d" + i + " 0 1 " + kbps[i] + "\n")
                    .collect(Collectors.joining("", "DEMANDS " + kbps.length + "\nlabel src dest bw\n", ""));

                net.importing(TestNetwork.THREE_WAYS, "demands", demands).output();

                assertThat(Json.parse(net.export("json")).list("demand").stream()
                    .mapToLong(demand -> demand.number("bandwidth-kbps")).toArray()).isEqualTo(kbps);
            }
        }
    }

    @Test
    void hundredsOfLongPathsMoveAndMoveAgain(Controller controller) {
        int hops = 60;
        int lsps = 300;
        var links = new StringBuilder("id,from,to,capacity-kbps,delay-us\nnear,A,n0,1000,1\nfar,A,n0,1000,2\n");
        IntStream.range(0, hops)
            .forEach(hop -> links.append("hop" + hop + ",n" + hop + ",n" + (hop + 1) + ",1000,1\n"));
        try (var net = TestNetwork.of(controller, links.toString())) {
            IntStream.range(0, lsps)
                .forEach(i -> net.create(Kind.LSP, "lsp" + i, "destination", "n" + hops, "bandwidth-kbps", 1));

            for (var pair : List.of(List.of("near", "far"), List.of("far", "near"), List.of("near", "far"))) {
                net.override(pair.getLast(), "enabled", true);
                net.override(pair.getFirst(), "enabled", false);
                TestNetwork.eventually(
                    () -> assertThat(net.link(pair.getLast()).number("reserved-kbps")).isEqualTo(lsps));
            }
        }
    }
}
