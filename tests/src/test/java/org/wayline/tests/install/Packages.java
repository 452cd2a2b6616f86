/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;

/** What {@code ./wayline archive} makes of the built distribution; packed once for the run. */
final class Packages {
    static final Path ARCHIVE = Path.of(Command.of(Controller.CHECKOUT.resolve("wayline").toString(), "archive")
        .with("WAYLINE_NO_BUILD", "1").with("JAVA_HOME", System.getProperty("java.home")).run().orFail().out().strip());
    static final Path KAR = Path.of(ARCHIVE.toString().replaceFirst("wayline-karaf-([^/]*)\\.tar\\.gz$",
        "wayline-$1.kar"));

    private Packages() {
    }

    /** Unpacks what lies below an archive's top directory. */
    static Path unpack(Path archive, Path directory) throws IOException {
        Files.createDirectories(directory);
        Command.of("tar", "-xzf", archive.toString(), "--strip-components=1").in(directory).run().orFail();
        return directory;
    }
}
