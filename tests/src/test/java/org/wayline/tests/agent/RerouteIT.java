/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.lab.Plan;
import org.wayline.lab.system.Job;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Session;
import org.wayline.p4.runtime.SwitchException;
import org.wayline.p4.simulator.SimulatedSwitch;

/** Four agents and no controller. From a to d it takes 120 ms through b, and 20 ms through c. */
@Tag("agent")
class RerouteIT {
    private static final int VOICE = 46;
    private static final int VIDEO = 34;

    private final Mesh mesh = new Mesh(Plan.builder().link("a", "b", 0, 60_000).link("a", "c", 0, 10_000)
        .link("b", "d", 0, 60_000).link("c", "d", 0, 10_000).host("a").host("b").host("c").host("d").build());
    private SimulatedSwitch device;
    private Agents agents;
    private String headend;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException, SwitchException {
        agents = new Agents(folder);
        device = SimulatedSwitch.start();
        loadPipeline();
        mesh.build();
        mesh.relay("a", device.target().port());
        headend = "switch " + device.target().address() + "\n"
            + "policy voice to=d target=80ms destination=fd00:4::/64 dscp=" + VOICE + "\n"
            + "policy video to=d target=200ms destination=fd00:4::/64 dscp=" + VIDEO + "\n";
        for (String node : List.of("a", "b", "c", "d")) {
            startAgent(node, "peers");
        }
        awaitLists("c d", "b d");
    }

    @AfterEach
    void stop() {
        mesh.close();
        agents.close();
        device.close();
    }

    /** One story, as starting four agents takes longer than any of its steps. */
    @Test
    void reroutesWithNoController() throws IOException, SwitchException {
        leavesASlowLink();
        restoresARestartedSwitch();
        leavesADeadNeighbour();
        takesItBackOnlyWithTheRightKey();
    }

    private void leavesASlowLink() {
        mesh.link("b", "d").setDelayUs(300_000);
        awaitLists("c d", "c d");
    }

    private void restoresARestartedSwitch() throws IOException, SwitchException {
        device.restart();
        loadPipeline();
        awaitLists("c d", "c d");
    }

    private void leavesADeadNeighbour() {
        agents.stop("c");
        awaitLists("b d", "b d");
    }

    private void takesItBackOnlyWithTheRightKey() throws IOException {
        final int earlier = agents.log("a").length();
        startAgent("c", "wrong");
        agents.eventually(() -> assertThat(agents.log("a")).contains("it is not signed with our key"));
        agents.eventually(() -> assertThat(agents.log("c")).contains("it is not signed with our key"));
        // A neighbour that is believed is up after two probes.
        await().during(Duration.ofSeconds(2)).atMost(Duration.ofSeconds(30))
            .untilAsserted(() -> assertThat(agents.log("a").substring(earlier)).doesNotContain("Neighbour c is up"));
        assertThat(list(VOICE)).isEqualTo("b d");

        startAgent("c", "peers");
        awaitLists("c d", "c d");
        assertThat(agents.log("a").substring(earlier)).contains("Neighbour c is up");
    }

    private void startAgent(String node, String key) throws IOException {
        agents.start(node, mesh.config(node) + "key-file " + key + ".key\n" + (node.equals("a") ? headend : ""),
            command -> new Job(mesh.host(node).command(command)));
    }

    private void loadPipeline() throws SwitchException {
        try (Session session = Session.open(device.target(), new Session.Listener() { })) {
            assertThat(session.ensurePipeline()).isTrue();
        }
    }

    private void awaitLists(String voice, String video) {
        agents.eventually(() -> assertThat(List.of(list(VOICE), list(VIDEO))).containsExactly(voice, video));
    }

    /** Reads the nodes off an entry's SIDs, which are {@code fc00:NODE::1} and in reverse. */
    private String list(int dscp) {
        return device.entries(Table.AGENT_POLICIES).stream()
            .filter(entry -> entry.action().equals("encapsulate")
                && entry.key().fields().get("dscp").value().intValue() == dscp)
            .map(Entry::parameters).flatMap(values ->
                IntStream.iterate(values.get("last_entry").intValue(), index -> index >= 0, index -> index - 1)
                    .mapToObj(index -> values.get("sid" + index).toString(16).replaceAll("fc00000(.)0{23}1", "$1")))
            .collect(Collectors.joining(" "));
    }
}
