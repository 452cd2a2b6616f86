/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.FreePorts;

/** A new user's first two commands. A clone has only what is committed. */
@Tag("install")
class CloneIT {
    private final int port = FreePorts.restconfPort();

    @Test
    void cloneInAPathWithASpaceRunsTheDemo(@TempDir Path directory) {
        assumeTrue(Files.exists(Controller.CHECKOUT.resolve(".git")), "these sources are not a git repository");
        Path clone = directory.resolve("my projects/wayline");
        Command.of("git", "clone", "--quiet", Controller.CHECKOUT.toUri().toString(), clone.toString()).run().orFail();
        try {
            assertThat(wayline(clone, "demo").orFail().out()).contains("as 'example': 12 nodes", "Where to go next");
            assertThat(Command.of("git", "status", "--porcelain").in(clone).run().orFail().out())
                .as("what the build left for git to see").isEmpty();
        } finally {
            wayline(clone, "stop");
        }
    }

    private Command.Result wayline(Path clone, String command) {
        return Command.of("./wayline", command).in(clone).with("WAYLINE_PORT", Integer.toString(port))
            .within(Duration.ofMinutes(20)).run();
    }
}
