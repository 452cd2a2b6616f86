/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where benchmarks find their data, and leave their results. */
public final class Folders {
    static final Path CHECKOUT = Path.of(System.getProperty("wayline.checkout", "."));

    @Option(names = "--data", paramLabel = "DIR", scope = CommandLine.ScopeType.INHERIT,
        showDefaultValue = CommandLine.Help.Visibility.NEVER,
        description = "Data sets, for the benchmarks that read any.")
    Optional<Path> data = Optional.empty();
    @Option(names = "--out", paramLabel = "DIR", scope = CommandLine.ScopeType.INHERIT,
        showDefaultValue = CommandLine.Help.Visibility.NEVER,
        description = "Where plots and raw figures go. Default: .build/bench in the checkout.")
    Path out = CHECKOUT.resolve(".build/bench");

    public Optional<Path> data() {
        return data;
    }

    /** Refuses folders that will not do, before a benchmark has spent its minutes. */
    public void check() {
        data.filter(folder -> !Files.isDirectory(folder)).ifPresent(folder -> {
            throw new InvalidInputException("--data: " + folder + " is not a directory");
        });
        try {
            Files.createDirectories(out);
        } catch (IOException e) {
            throw new InvalidInputException("--out: cannot make the directory " + out, e);
        }
    }

    /** Writes a result, and returns where it is. */
    public Path write(String name, String content) {
        try {
            return Files.writeString(out.resolve(name), content);
        } catch (IOException e) {
            throw new InvalidInputException("--out: cannot write " + out.resolve(name), e);
        }
    }
}
