/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControllerProcessTest {
    @TempDir
    Path home;

    private Process child;

    @AfterEach
    void endChild() {
        child.destroyForcibly();
    }

    @Test
    void stopsWhatItRemembers() throws Exception {
        ControllerProcess process = start("echo; exec sleep 600");
        assertThat(ControllerProcess.find(home)).contains(process);

        assertThat(process.stop(Duration.ofMinutes(1))).isTrue();
        assertThat(ControllerProcess.find(home)).isEmpty();
    }

    @Test
    void killsWhatIgnoresTheRequest() throws Exception {
        ControllerProcess process = start("trap '' TERM; echo; exec sleep 600");

        assertThat(process.stop(Duration.ofMillis(200))).isFalse();
        assertThat(process.isAlive()).isFalse();
    }

    @Test
    void sparesALaterOwnerOfThePid() throws Exception {
        ControllerProcess later = start("echo; exec sleep 600");
        ControllerProcess earlier = new ControllerProcess(later.pid(), "0", later.port());

        earlier.stop(Duration.ZERO);

        assertThat(earlier.isAlive()).isFalse();
        assertThat(later.isAlive()).isTrue();
    }

    private ControllerProcess start(String script) throws IOException {
        child = new ProcessBuilder("sh", "-c", script).start();
        assertThat(child.getInputStream().read()).as("the line that says the script is set up").isEqualTo('\n');
        return ControllerProcess.remember(new Instance(home, 8181), child.pid());
    }
}
