/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.tests.Command;
import org.wayline.tests.FreePorts;

/** The archive, outside the checkout and in a path with a space. Root hands it to {@code nobody}. */
@Tag("install")
class ArchiveIT {
    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));
    private static final Set<PosixFilePermission> OPEN = PosixFilePermissions.fromString("rwxr-xr-x");

    private final int port = FreePorts.restconfPort();
    private Path traps;
    private Path unpacked;

    @BeforeEach
    void unpack(@TempDir Path directory) throws IOException {
        Files.setPosixFilePermissions(directory, OPEN);
        unpacked = Packages.unpack(Packages.ARCHIVE, directory.resolve("my programs/wayline"));
        // Whatever this machine has, the archive finds only a Maven and an apt that fail.
        traps = Files.createDirectory(directory.resolve("traps"));
        for (String program : List.of("mvn", "apt-get")) {
            Files.setPosixFilePermissions(Files.writeString(traps.resolve(program), "#!/bin/sh\nexit 1\n"), OPEN);
        }
    }

    @AfterEach
    void stop() {
        wayline("stop").orFail();
    }

    @Test
    void runsTheMainJobAndKeepsItsData() throws IOException {
        if (ROOT) {
            Command.of("chown", "-R", "nobody", unpacked.toString()).run().orFail();
        }
        assertThat(wayline("status").exit()).isEqualTo(3);
        assertThat(unpacked.resolve("wayline").toRealPath()).isEqualTo(unpacked.resolve("bin/wayline").toRealPath());
        assertThat(wayline("--help").orFail().out()).contains("start", "import");

        assertThat(wayline("demo").orFail().out()).contains("as 'example': 12 nodes");
        wayline("import", "examples/europe.csv", "--name", "europe").orFail();
        assertThat(wayline("sr", "create", "fast", "-n", "europe", "--from", "Madrid", "--to", "Vienna",
            "--max-delay", "13ms").orFail().out()).contains("12.6 ms");
        assertThat(Files.getOwner(unpacked.resolve(".wayline/data/log/karaf.log")).getName()).isNotEqualTo("root");

        assertThat(wayline("stop").orFail().out()).contains("has stopped");
        wayline("start").orFail();
        wayline("status").orFail();
        assertThat(wayline("sr", "show", "fast", "-n", "europe").orFail().out()).contains("12.6 ms");
    }

    @Test
    void asksForAHomeWhereItMayNotWrite() {
        assumeTrue(ROOT, "only root can unpack the archive for another user");
        var result = wayline("start");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("may not write to " + unpacked, "WAYLINE_HOME");
    }

    private Command.Result wayline(String... args) {
        var words = new ArrayList<>(List.of("-i", "PATH=" + traps + ":/usr/bin:/bin", "WAYLINE_PORT=" + port,
            "JAVA_HOME=" + System.getProperty("java.home")));
        if (ROOT) {
            words.addAll(List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups"));
        }
        words.add("bin/wayline");
        words.addAll(List.of(args));
        return Command.of("env", words.toArray(String[]::new)).in(unpacked).run();
    }
}
