/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.p4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.NetworkView.eventually;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.wayline.lab.system.Site;
import org.wayline.tests.Controller;
import org.wayline.tests.ControllerExtension;
import org.wayline.tests.NetworkView;
import org.wayline.tests.services.Json;

/** The {@code lab} command with P4 switches. */
@Tag("p4")
@ExtendWith({ControllerExtension.class, SharedFabric.class})
class FabricCommandIT {
    @Test
    void theSuggestedStepsWorkAndDownLeavesNothing(Controller controller) {
        var name = "try" + controller.port(8181);
        var network = new P4Network(controller.restconf(), "p4-" + name);
        try {
            var up = controller.wayline("lab", "up", "--p4", "--name", name).orFail();
            assertThat(up.out()).containsPattern("west +127.0.0.1:\\d+ +fc00:1::/64 +h1 fd00:1::2");
            var steps = up.err().lines().filter(line -> line.startsWith("  ")).collect(Collectors.joining("\n"));
            assertThat(controller.shell("set -e\n" + steps).orFail().out()).contains("bytes from fd00:2::2");
            eventually(() -> assertThat(network.intent(NetworkView.SR, "fast").segments().getFirst())
                .contains("south"));
            assertThat(controller.wayline("lab", "status", "--name", name).orFail().out()).isEqualTo(up.out());
        } finally {
            controller.wayline("lab", "down", "--name", name).orFail();
        }
        assertThat(new Site(name).exists()).isFalse();
        assertThat(controller.restconf().get("wayline-p4:p4").body()).doesNotContain(name);
        eventually(() -> assertThat(network.state()).isEqualTo(Json.of()));
    }
}
