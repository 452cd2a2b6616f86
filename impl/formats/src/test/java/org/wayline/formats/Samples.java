/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;

/** The sample files, and short ways to read text. */
final class Samples {
    private Samples() {
    }

    static String text(String extension) {
        try (var in = Samples.class.getResourceAsStream("triangle." + extension)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ImportedNetwork read(String content) {
        return NetworkFiles.read(content, Optional.empty(), Optional.empty(), Optional.empty());
    }

    static ImportedNetwork read(String content, String demands) {
        return NetworkFiles.read(content, Optional.of(demands), Optional.empty(), Optional.empty());
    }

    static ImportedNetwork read(String content, DelayUnit unit) {
        return NetworkFiles.read(content, Optional.empty(), Optional.empty(), Optional.of(unit));
    }

    static List<Link> links(String content) {
        return read(content).network().links();
    }

    static void assertRefused(String content, int line, String words) {
        assertThatThrownBy(() -> read(content)).isInstanceOf(InvalidInputException.class)
            .hasMessageStartingWith("line " + line + ": ").hasMessageContaining(words);
    }

    static void assertWarns(ImportedNetwork imported, String... words) {
        assertThat(imported.warnings()).anySatisfy(warning -> assertThat(warning).contains(words));
    }
}
