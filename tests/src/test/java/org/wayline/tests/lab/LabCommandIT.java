/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Lab;
import org.wayline.lab.system.Site;
import org.wayline.tests.Controller;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.OpenFlowTest;
import org.wayline.tests.SharedLab;

/** The {@code lab} command, and a lab's dealings with its controller. */
@OpenFlowTest
class LabCommandIT {
    @Test
    void controllerKnowsTheRateOfAShapedLink(LiveNetwork network) {
        LiveNetwork.eventually(() -> assertThat(List.of(network.link("D", "E"), network.link("E", "D")))
            .allMatch(link -> link.number("capacity-kbps") == SharedLab.SLOW_LINK_KBPS));
        assertThat(network.link("A", "B").number("capacity-kbps")).isGreaterThan(SharedLab.SLOW_LINK_KBPS);
    }

    @Test
    void secondLabOnOneControllerIsRefused(Controller controller, Lab lab) {
        var name = lab.name() + "-2";
        var result = controller.wayline("lab", "up", "--fat-tree", "2", "--name", name);

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("the lab '" + lab.name() + "' uses the controller");
        assertThat(new Site(name).exists()).isFalse();
    }

    @Test
    void statusMapsNamesAndExecPassesOnWordsAndExitStatus(Controller controller, Lab lab) {
        assertThat(controller.wayline("lab", "status", "--name", lab.name()).orFail().out())
            .containsPattern("Z +openflow:6 +s6 +h2 10.0.0.2");

        var result = controller.wayline("lab", "exec", "--name", lab.name(), "h3",
            "sh", "-c", "ip -brief address; echo \"$0\"; exit 7", "--help $HOME");

        assertThat(result.exit()).isEqualTo(7);
        assertThat(result.out()).contains("10.0.0.3/24", "--help $HOME");
    }
}
