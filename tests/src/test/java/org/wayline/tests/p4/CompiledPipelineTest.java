/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.p4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.lab.p4.P4Compiler;
import org.wayline.tests.Controller;

/** The committed pipeline and P4Info are what the P4 source compiles to. */
@Tag("p4")
class CompiledPipelineTest {
    private static final Path MODULE = Controller.CHECKOUT.resolve("p4/pipeline");
    private static final String SOURCE = "src/main/p4/endpoint.p4";
    private static final String PIPELINE = "src/main/resources/org/wayline/p4/pipeline/wayline.json";
    private static final String DIGESTS = "compiled.sha256";

    @TempDir
    Path copy;

    @BeforeEach
    void copyTheModule() throws IOException {
        try (var files = Files.walk(MODULE.resolve("src"))) {
            for (var file : Stream.concat(files, Stream.of(MODULE.resolve(DIGESTS))).toList()) {
                Files.copy(file, copy.resolve(MODULE.relativize(file)));
            }
        }
    }

    @Test
    void nothingHasChangedSinceTheLastCompilation() throws IOException {
        assertThat(new P4Compiler(MODULE).changedFiles()).as("the files that need ./wayline lab compile").isEmpty();
        assertThat(Files.readString(MODULE.resolve(PIPELINE))).doesNotContain("source_info").doesNotContain("\"/");
    }

    @Test
    void changedSourcesAndOutputsAreNoticed() throws IOException {
        Files.writeString(copy.resolve(SOURCE), " ", StandardOpenOption.APPEND);
        Files.writeString(copy.resolve(PIPELINE), " ", StandardOpenOption.APPEND);
        Files.writeString(copy.resolve("src/main/p4/new.p4"), "");
        assertThat(new P4Compiler(copy).changedFiles()).contains(SOURCE, PIPELINE, "src/main/p4/new.p4");
    }

    @Test
    void theCompilerMakesTheSameFilesWithoutAWarning() throws IOException {
        var compiler = new P4Compiler(copy);
        var version = compiler.version();
        assumeTrue(version.isPresent(), P4Compiler.MISSING);
        assumeTrue(version.orElseThrow().equals(compiler.recordedVersion()),
            "the files are from " + compiler.recordedVersion() + ", and the PATH has " + version.orElseThrow());
        Files.delete(copy.resolve(PIPELINE));
        compiler.compile();
        assertThat(copy.resolve(DIGESTS)).hasSameTextualContentAs(MODULE.resolve(DIGESTS));
    }
}
