/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Lab;
import org.wayline.lab.Plan;
import org.wayline.lab.system.Job;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/** A lab leaves nothing behind, and touches nothing else. */
@Tag("openflow")
class LabCleanupIT {
    private static final Plan PAIR = Plan.builder().link("A", "B", 0, 1000).host("A").host("B").build();

    private final Site site = new Site("cleanup-" + ProcessHandle.current().pid());

    @AfterEach
    void down() {
        Lab.down(site.name());
    }

    @Test
    void downAfterACrashRemovesThisLabAlone() {
        try (var neighbour = Lab.up(site.name() + "-2", PAIR); var stranger = new Job(List.of("sleep", "60"))) {
            var lab = Lab.up(site.name(), PAIR);
            var guest = lab.host("h1").start("sh", "-c", "echo here; sleep 60");
            await().until(() -> guest.output().contains("here"));
            final var processes = site.processes();
            assertThat(processes).as("two daemons, a delay line and the guest").hasSize(4);
            Programs.run("kill", "-s", "KILL", site.read("ovs-vswitchd.pid").strip());
            await().until(() -> !lab.isAlive());
            // As if one of the lab's pids had since gone to other programs.
            ProcessHandle.current().children().forEach(child -> site.note("process", child.pid() + " 1"));

            assertThat(Lab.down(site.name())).isTrue();

            await().until(() -> processes.stream().noneMatch(process -> process.info().command().isPresent()));
            assertThat(guest.await(Duration.ofSeconds(10)).exit()).isNotZero();
            assertNothingLeft();
            assertThat(stranger.isRunning()).isTrue();
            assertThat(neighbour.isAlive()).isTrue();
            assertThat(new Site(neighbour.name()).processes()).as("two daemons and a delay line").hasSize(3);
            assertThat(neighbour.host("h2").reaches(neighbour.host("h2").ipv4())).isTrue();
        }
    }

    @Test
    void failedUpLeavesNothing() {
        var port = new Plan.End(1, 1);
        var twoOnOnePort = new Plan(List.of("A"), List.of(),
            List.of(new Plan.Access(1, port), new Plan.Access(2, port)));
        assertThatThrownBy(() -> Lab.up(site.name(), twoOnOnePort)).isInstanceOf(LabException.class)
            .hasMessageContaining("File exists");
        assertNothingLeft();
    }

    @Test
    void namespaceOfAnotherIsLeftAlone() {
        Programs.run("ip", "netns", "add", site.namespace("h2"));
        try {
            assertThatThrownBy(() -> Lab.up(site.name(), PAIR)).hasMessageContaining("did not make it");
            assertThat(namespaces()).containsExactly(site.namespace("h2"));
        } finally {
            Programs.run("ip", "netns", "delete", site.namespace("h2"));
        }
    }

    @Test
    void secondUpLeavesTheFirstRunningAndClosedOff() {
        var lab = Lab.up(site.name(), PAIR);
        assertThatThrownBy(() -> Lab.up(site.name(), PAIR)).hasMessageContaining("exists");
        assertThat(lab.isAlive()).isTrue();
        assertThat(Programs.run(lab.command("ip", "-oneline", "address"))).as("the switches have no address").isEmpty();
        assertThat(lab.host("h1").run("ip", "route").orFail().lines()).singleElement().asString()
            .startsWith("10.0.0.0/24 dev eth0");
    }

    private void assertNothingLeft() {
        assertThat(site.exists()).isFalse();
        assertThat(namespaces()).isEmpty();
    }

    private List<String> namespaces() {
        return Programs.run("ip", "netns", "list").lines().map(line -> line.split(" ")[0])
            .filter(name -> name.equals(site.namespace()) || name.startsWith(site.namespace(""))).toList();
    }
}
