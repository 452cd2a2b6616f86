/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.wayline.lab.system.Site;
import org.wayline.tests.Controller;

/** The {@code lab} command with routers. */
@PcepTest
class RouterLabIT {
    @Test
    void theSuggestedStepsWorkAndDownLeavesNothing(Controller controller) {
        new Peer(controller).skipOnPlugin(FrrHeadend.NO_REQUESTS);
        var name = "routers-" + controller.port(Peer.PORT);
        try {
            var up = controller.wayline("lab", "up", "--routers", "--name", name).orFail();
            assertThat(up.out()).containsPattern("London +192.0.2.1 +127.41.\\d+.\\d+ +up");

            var steps = up.err().lines().filter(line -> line.startsWith("  ")).collect(Collectors.joining("\n"));
            assertThat(steps).contains("sr create", "dynamic");
            controller.shell("set -e\n" + steps).orFail();
            eventually(() -> assertThat(policies(controller, name, "London")).containsPattern("100 .* Active"));
            eventually(() -> assertThat(policies(controller, name, "Paris")).containsPattern("7 +own .* Active"));
            assertThat(controller.wayline("lab", "status", "--name", name).orFail().out()).isEqualTo(up.out());
        } finally {
            controller.wayline("lab", "down", "--name", name).orFail();
        }
        assertThat(new Site(name).exists()).isFalse();
        assertThat(controller.restconf().get(Peer.PCEP + "?content=config").body()).doesNotContain("127.41.");
        assertThat(controller.restconf().get("wayline-network:networks/network=routers").body())
            .contains("data-missing");
    }

    private static String policies(Controller controller, String lab, String router) {
        return controller.wayline("lab", "exec", "--name", lab, router, "vtysh", "-c", "show sr-te policy").orFail()
            .out();
    }
}
