/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.odl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the names of the refused entries across a restart, in a file with one to a line. */
final class Refusals {
    private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);

    private final Path file;

    Refusals(Path file) {
        this.file = file;
    }

    List<String> load() {
        try {
            return Files.exists(file) ? Files.readAllLines(file) : List.of();
        } catch (IOException e) {
            LOG.warn("Could not read {}; P4 switches that clash are admitted in the order of their names", file, e);
            return List.of();
        }
    }

    void save(Set<String> names) {
        try {
            Files.move(Files.write(Path.of(file + ".new"), names), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            LOG.warn("Could not write {}; after a restart, a refused P4 switch may displace another", file, e);
        }
    }
}
