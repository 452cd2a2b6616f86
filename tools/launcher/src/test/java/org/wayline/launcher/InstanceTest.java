/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceTest {
    @TempDir
    Path directory;

    @Test
    void defaultsToTheCheckoutAndPort8181() throws Exception {
        assertThat(Instance.of(Map.of(), directory)).isEqualTo(new Instance(directory.resolve(".wayline"), 8181));
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "80", "6654", "65535", "-8181", "99999999999"})
    void refusesAPortThatWouldShiftAnotherOutOfRange(String port) {
        assertThatThrownBy(() -> Instance.of(Map.of("WAYLINE_PORT", port), directory))
            .hasMessageContaining('"' + port + '"').hasMessageContaining("from 6655 to 65534");
    }

    @Test
    void refusesSomeoneElsesDirectoryAsHome() throws Exception {
        Files.createDirectory(directory.resolve("bin"));

        assertThatThrownBy(new Instance(directory, 8181)::lock).hasMessageContaining("holds other files");
    }
}
