/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starting, stopping and asking after the real distribution. */
@SystemTest
class LauncherIT {
    private static final String STATE = "wayline-network:controller?content=nonconfig";

    @Test
    void secondStartDoesNothing(Controller controller) {
        long pid = controller.pid();

        assertThat(controller.wayline("start").orFail().out()).contains("already running");
        assertThat(controller.pid()).isEqualTo(pid);
    }

    @Test
    void statusDescribesTheControllerFromAnyDirectory(Controller controller, @TempDir Path elsewhere) {
        JsonObject status = JsonParser.parseString(
            controller.command("status", "--json").in(elsewhere).run().orFail().out()).getAsJsonObject();

        assertThat(status.get("ready").getAsBoolean()).isTrue();
        assertThat(status.get("url").getAsString()).isEqualTo("http://127.0.0.1:" + controller.port(8181) + "/rests");
        assertThat(ProcessHandle.of(status.get("pid").getAsLong()).orElseThrow().info().command().orElseThrow())
            .endsWith("java");
    }

    @Test
    void anotherHomeNeitherSeesNorStopsTheController(Controller controller, @TempDir Path home) {
        Command.Result status = controller.command("status", "--json").with("WAYLINE_HOME", home.toString()).run();
        controller.command("stop").with("WAYLINE_HOME", home.toString()).run().orFail();

        assertThat(status.exit()).isEqualTo(3);
        assertThat(status.out()).contains("\"running\":false").doesNotContain("\"pid\"");
        assertThat(controller.restconf().get(STATE).status()).isEqualTo(200);
    }

    @Test
    void listensOnItsShiftedLoopbackPortsAlone(Controller controller) {
        String owner = "pid=" + controller.pid() + ",";
        List<String> addresses = Command.of("ss", "-Hltunp").run().orFail().out().lines()
            .filter(line -> line.contains(owner))
            .map(line -> line.split("\\s+")[4].replace("[::ffff:127.0.0.1]", "127.0.0.1")).toList();

        assertThat(addresses).containsExactlyInAnyOrderElementsOf(
            FreePorts.DEFAULTS.stream().map(port -> "127.0.0.1:" + controller.port(port)).toList());
    }

    @Test
    void restconfNeedsTheLogin(Controller controller) {
        Restconf restconf = controller.restconf();

        assertThat(restconf.anonymous().get(STATE).status()).isEqualTo(401);
        assertThat(restconf.as("admin", "wrong").get(STATE).status()).isEqualTo(401);
        assertThat(restconf.get(STATE).status()).isEqualTo(200);
    }

    @Test
    void helpShowsTheCommandsOfLauncherAndClient() {
        assertThat(Controller.fresh().wayline("--help").orFail().out()).contains("status [--json]", "import");
    }

    @ParameterizedTest
    @ValueSource(ints = {8181, 2550})
    void namesThePortInUseAndItsOwner(int defaultPort) throws IOException {
        Controller blocked = Controller.fresh();
        try (ServerSocket squatter = FreePorts.listen(blocked.port(defaultPort))) {
            Command.Result result = blocked.wayline("start");

            assertThat(result.exit()).isEqualTo(1);
            assertThat(result.err()).contains("Port " + squatter.getLocalPort(), "in use",
                "java (pid " + ProcessHandle.current().pid() + ")", "WAYLINE_PORT");
        }
    }

    @Test
    void showsWhyTheJvmEnded() {
        Command.Result result = Controller.fresh().command("start").with("JAVA_MAX_MEM", "plenty").run();

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("ended while starting", "-Xmxplenty");
    }

    @Test
    void namesTheJdkThatIsTooOld(@TempDir Path machine) throws IOException {
        Path old = machine.resolve("jdk 17");
        Files.createDirectories(old.resolve("bin"));
        Files.writeString(old.resolve("release"), "JAVA_VERSION=\"17.0.15\"\n");
        assertThat(Files.createFile(old.resolve("bin/java")).toFile().setExecutable(true)).isTrue();
        // A PATH with neither java nor apt on it.
        Path bin = Files.createDirectory(machine.resolve("bin"));
        for (String tool : List.of("bash", "dirname", "readlink")) {
            Files.createSymbolicLink(bin.resolve(tool),
                Path.of(Command.of("sh", "-c", "command -v " + tool).run().orFail().out().strip()));
        }

        Command.Result result = Controller.fresh().command("start").with("PATH", bin.toString())
            .with("JAVA_HOME", old.toString()).with("WAYLINE_JDK_DIRS", machine.toString()).run();

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("no JDK of version 21 or later", old + " is Java 17", "JAVA_HOME");
    }
}
