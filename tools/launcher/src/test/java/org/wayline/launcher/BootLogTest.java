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
}
