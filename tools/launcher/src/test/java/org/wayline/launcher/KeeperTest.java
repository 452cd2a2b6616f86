/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeeperTest {
    /** Asks for a restart by its status, then by its log while it hangs, and then ends as after a stop. */
    private static final String KARAF = """
        #!/bin/sh
        echo "$KARAF_OPTS" >>runs
        case $(grep -c . runs) in
          1) exit 10 ;;
          2) for line in $(seq 600); do echo 'Restarting karaf container' >>data/log/karaf.log; sleep 0.2; done ;;
          *) exit 143 ;;
        esac
        """;

    @TempDir
    Path home;

    @Test
    void restartsAMemberThatWasGivenUpAndEndsWithOneThatWasStopped() throws Exception {
        try (ServerSocket second = listen(); ServerSocket third = listen()) {
            String self;
            try (ServerSocket free = listen()) {
                self = address(free);
            }
            Instance instance = new Instance(home, 8181);
            instance.lock().close();
            Membership.parse(String.join(",", self, address(second), address(third)), self).install(home);
            Files.createDirectories(home.resolve("data/log"));
            Path karaf = Files.writeString(Files.createDirectory(home.resolve("bin")).resolve("karaf"), KARAF);
            assertThat(karaf.toFile().setExecutable(true)).isTrue();

            Process keeper = new ProcessBuilder(Keeper.command(instance)).directory(home.toFile()).start();
            try {
                assertThat(keeper.onExit()).succeedsWithin(Duration.ofSeconds(100));
            } finally {
                keeper.destroy();
            }
            assertThat(Files.readAllLines(home.resolve("runs"))).hasSize(3)
                .allMatch(options -> options.endsWith("-Dwayline.member=" + self));
        }
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
    }

    private static String address(ServerSocket socket) {
        return socket.getInetAddress().getHostAddress() + ":" + socket.getLocalPort();
    }
}
