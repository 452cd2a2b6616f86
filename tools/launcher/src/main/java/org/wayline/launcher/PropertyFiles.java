/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Properties;

/** The small files in which the launcher remembers what it did. */
final class PropertyFiles {
    private PropertyFiles() {
    }

    /** The file's entries, or none if it does not exist. */
    static Properties read(Path file) throws IOException {
        Properties entries = new Properties();
        if (Files.exists(file)) {
            try (Reader reader = Files.newBufferedReader(file)) {
                entries.load(reader);
            }
        }
        return entries;
    }

    /** Replaces the file at once, so that no reader sees half of it. */
    static void write(Path file, Map<String, String> values) throws IOException {
        Properties entries = new Properties();
        entries.putAll(values);
        Path draft = Path.of(file + ".draft");
        try (Writer writer = Files.newBufferedWriter(draft)) {
            entries.store(writer, "Written by ./wayline");
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
