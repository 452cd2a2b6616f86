/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.FreePorts;

/** An archive restores a backup of version 0.1.0, and a later archive takes over its home. */
@Tag("install")
class UpgradeIT {
    private static final Path FIXTURE = Controller.CHECKOUT.resolve("tests/fixtures/0.1.0/backup.json");

    private final int port = FreePorts.restconfPort();
    private Path home;
    private Path unpacked;

    @AfterEach
    void stop() {
        wayline("stop");
    }

    @Test
    void datastoreOutlivesAnUpgrade(@TempDir Path directory) throws IOException {
        unpacked = Packages.unpack(Packages.ARCHIVE, directory.resolve("this version"));
        home = unpacked.resolve(".wayline");
        wayline("start");
        wayline("restore", FIXTURE.toString());
        assertThat(wayline("network", "show", "europe")).contains("trading", "video", "branch", "web");
        wayline("lsp", "create", "newer", "-n", "europe", "--from", "Madrid", "--to", "Paris", "--bandwidth", "1G");
        final var links = wayline("network", "links", "europe");
        wayline("stop");

        unpacked = Packages.unpack(Packages.ARCHIVE, directory.resolve("next version"));
        Files.writeString(unpacked.resolve("system/next.jar"), "");
        wayline("start");

        assertThat(home.resolve("system/next.jar")).exists();
        assertThat(wayline("lsp", "list", "-n", "europe")).contains("detour", "newer");
        assertThat(wayline("lsp", "show", "detour", "-n", "europe")).contains("London");
        assertThat(wayline("network", "links", "europe")).isEqualTo(links);
    }

    private String wayline(String... args) {
        return Command.of(unpacked.resolve("bin/wayline").toString(), args).in(unpacked)
            .with("JAVA_HOME", System.getProperty("java.home")).with("WAYLINE_HOME", home.toString())
            .with("WAYLINE_PORT", Integer.toString(port)).run().orFail().out();
    }
}
