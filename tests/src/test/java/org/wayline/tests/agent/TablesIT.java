/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.lab.system.Job;
import org.wayline.p4.runtime.Session;
import org.wayline.p4.runtime.SwitchException;
import org.wayline.p4.simulator.SimulatedSwitch;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.ControllerExtension;
import org.wayline.tests.Reply;

/** Three agents in a row on loopback, seen through the controller. */
@Tag("agent")
@ExtendWith(ControllerExtension.class)
class TablesIT {
    private static final String AGENT = "wayline-agent:agents/agent=";

    @Test
    void tablesShowWhileTheAgentAnswers(Controller controller, @TempDir Path folder)
            throws IOException, SwitchException {
        int port = freePort();
        try (var device = SimulatedSwitch.start(); var agents = new Agents(folder);
                var session = Session.open(device.target(), new Session.Listener() { })) {
            session.ensurePipeline();
            for (int i = 1; i <= 3; i++) {
                agents.start("n" + i, config(i, port) + (i > 1 ? "" : "switch " + device.target().address()
                    + "\npolicy p to=n3 target=1s destination=fd00:3::/64\n"),
                    command -> new Job(new ProcessBuilder(command)));
            }
            add(controller, "n1", "127.0.0.1:" + port, folder.resolve("status.key"));
            add(controller, "n2", "127.0.0.2:" + port, folder.resolve("peers.key"));
            add(controller, "other", "127.0.0.3:" + port, folder.resolve("status.key"));

            agents.eventually(() -> assertThat(state(controller, "n1")).contains("\"state\":\"up\"",
                "\"waypoint\":[\"n2\",\"n3\"]", "\"result\":\"met\"", "\"installed\":true"));
            agents.eventually(() -> assertThat(controller.wayline("agent", "show", "n1").orFail().out())
                .containsPattern("n2 +127.0.0.2:\\d+ +up").containsPattern("n3 +< .* n2 > n3")
                .containsPattern("p +n3 +1000 ms .* n2 > n3 +met +yes"));
            agents.eventually(() -> assertThat(controller.wayline("agent", "list").orFail().out())
                .containsPattern("n1 .* up").containsPattern("n2 .* silent .*status-key-file")
                .containsPattern("other .* silent .*'n3'"));

            agents.stop("n1");
            agents.eventually(() -> assertThat(state(controller, "n1")).contains("\"state\":\"silent\"", "last-heard")
                .doesNotContain("tables"));
            controller.wayline("agent", "remove", "n1").orFail();
            agents.eventually(() -> assertThat(controller.restconf().get(AGENT + "n1").status()).isIn(404, 409));
        } finally {
            List.of("n1", "n2", "other").forEach(name -> controller.restconf().delete(AGENT + name));
        }
    }

    @Test
    void badFileEndsTheAgentWithOneLine(Controller controller, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.conf"), "node a\nlisten nowhere\n");
        Command.Result result = controller.wayline("agent", file.toString());
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("bad.conf, line 2: 'nowhere' is neither");
    }

    private static void add(Controller controller, String name, String address, Path key) {
        controller.wayline("agent", "add", name, address, "--key-file", key.toString()).orFail();
    }

    private static String state(Controller controller, String name) {
        Reply reply = controller.restconf().get(AGENT + name + "?content=nonconfig");
        return reply.json().toString();
    }

    private static String config(int number, int port) {
        return "node n" + number + "\nlisten 127.0.0." + number + ":" + port
            + "\nkey-file peers.key\nstatus-key-file status.key\n"
            + IntStream.rangeClosed(1, 3).filter(other -> Math.abs(other - number) == 1)
                .mapToObj(other -> "neighbour n" + other + " 127.0.0." + other + ":" + port + "\n")
                .collect(Collectors.joining());
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
