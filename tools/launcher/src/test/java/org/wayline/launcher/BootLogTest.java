/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BootLogTest {
    @Test
    void readsTheErrorsOfThisBootAlone(@TempDir Path home) throws IOException {
        Instance instance = new Instance(home, 8181);
        Files.createDirectories(home.resolve("data/log"));
        Files.writeString(instance.log(), "09:00 | ERROR | Error installing boot features\n");
        BootLog log = new BootLog(instance);
        assertThat(log.showsFatalError()).isFalse();

        Files.writeString(instance.log(), """
            10:00 | INFO  | Starting bundles
            10:01 | ERROR | Constructor argument 0 is not a service
            10:02 | ERROR | Unable to start container for blueprint bundle org.wayline.controller/0.1.0
            \tat org.example.Frame.run(Frame.java:1)
            Caused by: java.lang.IllegalStateException: the cause
            """, StandardOpenOption.APPEND);

        assertThat(log.showsFatalError()).isTrue();
        assertThat(log.excerpt()).contains("10:02", "the cause").doesNotContain("09:00", "10:00", "10:01", "Frame");
    }

    @Test
    void datastoreThatDoesNotOpenIsFatal(@TempDir Path home) throws IOException {
        Instance instance = new Instance(home, 8181);
        BootLog log = new BootLog(instance);
        Files.createDirectories(home.resolve("data/log"));
        Files.writeString(instance.log(), """
            10:00 | ERROR | The shard has stopped
            java.io.UncheckedIOException: Journal recovery failed
            """);

        assertThat(log.showsFatalError()).isTrue();
    }

    @Test
    void namesWhatIsStillWaitedFor(@TempDir Path home) throws IOException {
        Instance instance = new Instance(home, 8181);
        BootLog log = new BootLog(instance);
        Files.createDirectories(home.resolve("data/log"));
        Files.writeString(instance.log(), """
            10:00 | INFO | Blueprint bundle org.wayline.ui/0.1.0 is waiting for dependencies [Securer]
            10:00 | INFO | Blueprint bundle org.wayline.pcep/0.1.0 is waiting for dependencies [Broker]
            10:01 | INFO | Blueprint bundle org.opendaylight.cert/0.2 is waiting for dependencies [Broker, Cipher]
            10:02 | INFO | Blueprint bundle org.opendaylight.cert/0.2 is waiting for dependencies [Cipher]
            10:03 | INFO | Blueprint bundle org.wayline.pcep/0.1.0 has been started
            """);

        assertThat(log.excerpt().lines().filter(line -> line.startsWith("  "))).containsExactly(
            "  org.opendaylight.cert is waiting for [Cipher]", "  org.wayline.ui is waiting for [Securer]");
    }
}
