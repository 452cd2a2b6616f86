/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;

class PlanTest {
    @Test
    void fatTreeJoinsEveryCoreToEveryPodOnce() {
        var plan = Plan.fatTree(4, 2, 0, 0);

        assertThat(plan.switches()).hasSize(20);
        assertThat(plan.hosts()).hasSize(16);
        for (int number = 1; number <= 20; number++) {
            assertThat(plan.ports(number)).extracting(Plan.End::port).containsExactlyInAnyOrder(1, 2, 3, 4);
        }
        var podsByCore = plan.trunks().stream().filter(trunk -> trunk.right().number() > 16)
            .collect(Collectors.groupingBy(trunk -> trunk.right().number(),
                Collectors.mapping(trunk -> (trunk.left().number() - 9) / 2, Collectors.toSet())));
        assertThat(podsByCore.values()).hasSize(4).containsOnly(Set.of(0, 1, 2, 3));
    }

    @Test
    void refusesWhatItCannotBuild() {
        assertThatThrownBy(() -> Plan.fatTree(3, 1, 0, 0)).isInstanceOf(InvalidInputException.class)
            .hasMessageContaining("not 3");
        assertThatThrownBy(() -> Plan.fatTree(8, 8, 0, 0)).hasMessageContaining("at most 250 hosts");
        assertThatThrownBy(() -> Lab.down("../other")).hasMessageContaining("no name for a lab");
    }
}
