/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./wayline} builds: the real script, in a small checkout whose Maven only notes its arguments. */
@Tag("system")
class BuildScriptIT {
    private static final String SOURCE = "impl/engine/src/main/java/Source.java";

    private Path checkout;

    @BeforeEach
    void makeCheckout(@TempDir Path directory) throws IOException {
        checkout = Files.createDirectory(directory.resolve("a checkout"));
        for (String file : List.of("wayline", "tools/launcher/sh/toolchain.sh", "tools/launcher/sh/build.sh",
                "tools/launcher/sh/run.sh", "tools/launcher/sh/archive.sh",
                "tools/launcher/sh/test.sh", "tools/launcher/sh/lint.sh", "tools/launcher/sh/lab.sh",
                "tools/launcher/target/wayline-launcher.jar",
                "tools/cli/target/wayline-cli.jar", "tools/lab/target/wayline-lab.jar")) {
            Files.copy(Controller.CHECKOUT.resolve(file), place(file));
        }
        Files.writeString(place("tools/bench/target/wayline-bench.jar"), "");
        Files.writeString(place("karaf/target/assembly/LICENSE"), "");
        Files.writeString(place(SOURCE), "one");
        Files.writeString(place("builds"), "");
        maven("true");
    }

    @Test
    void buildsOnlyWhenTheContentOfSourcesChanges() throws IOException {
        wayline("build").orFail();
        Files.writeString(place(SOURCE), "one");
        Files.writeString(place("impl/engine/src/test/java/SourceTest.java"), "a test");
        wayline("build").orFail();
        assertThat(builds()).hasSize(1);

        Files.writeString(place(SOURCE), "two");
        wayline("build").orFail();
        assertThat(builds()).hasSize(2).allMatch(arguments -> arguments.endsWith(",karaf package"));
    }

    @Test
    void deletedSourceTakesItsModulesOutputWithIt() throws IOException {
        wayline("build").orFail();
        final Path stale = Files.writeString(place("impl/engine/target/classes/stale"), "");
        Files.delete(place(SOURCE));

        wayline("build").orFail();

        assertThat(builds()).hasSize(2);
        assertThat(stale).doesNotExist();
    }

    @Test
    void rebuildLeavesTheDatastoreAlone() throws IOException {
        final Path journal = Files.writeString(place(".wayline/segmented-journal/shard"), "intents");
        wayline("build").orFail();
        Files.delete(place(SOURCE));

        wayline("build").orFail();

        assertThat(builds()).hasSize(2);
        assertThat(journal).hasContent("intents");
    }

    @Test
    void clientCommandBuildsNoDistribution() throws IOException {
        wayline("import", "--help").orFail();
        wayline("import", "--help").orFail();

        assertThat(builds()).singleElement().asString().endsWith("tools/launcher,tools/cli package");
    }

    @Test
    void failedBuildShowsItsCauseAndIsTriedAgain() throws IOException {
        maven("echo '[ERROR] Source.java: cannot find symbol'; exit 1");

        Command.Result result = wayline("start");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("cannot find symbol", "the build failed", "build.log");
        assertThat(wayline("build").exit()).isEqualTo(1);
        assertThat(wayline("stop").exit()).as("stopping needs no build").isZero();
    }

    @Test
    void testRunCountsABrokenBuildAndNoEarlierReport() throws IOException {
        Files.writeString(place(".ci/run"), "#!/bin/sh\n");
        Files.writeString(place("api/target/surefire-reports/TEST-Old.xml"), "<testsuite><testcase/></testsuite>");
        installPageLinters();
        maven("echo '[ERROR] Source.java: cannot find symbol'; exit 1");

        Command.Result result = wayline("test", "unit");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("FAILED the build")
            .endsWith("cannot find symbol\n0 passed, 1 failed, 0 skipped\n");
    }

    @Test
    void unknownSuiteIsAFailure() {
        Command.Result result = wayline("test", "sytsem");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("no suite \"sytsem\"");
        assertThat(result.out()).isEqualTo("0 passed, 1 failed, 0 skipped\n");
    }

    private void maven(String ending) throws IOException {
        Path script = Files.writeString(place("mvn"), "#!/bin/sh\necho \"$*\" >>\"${0%/*}/builds\"\n" + ending + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
    }

    /** This checkout has no page, so its linters have nothing to find. */
    private void installPageLinters() throws IOException {
        Files.writeString(place("tools/jslint/package-lock.json"), "{}");
        Files.writeString(place(".build/jslint/node_modules/.installed"), "{}");
        for (String linter : List.of("eslint", "tsc")) {
            Path script = Files.writeString(place(".build/jslint/node_modules/.bin/" + linter), "#!/bin/sh\n");
            assertThat(script.toFile().setExecutable(true)).isTrue();
        }
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds"));
    }

    private Command.Result wayline(String... args) {
        return Command.of(checkout.resolve("wayline").toString(), args)
            .with("JAVA_HOME", System.getProperty("java.home"))
            .with("WAYLINE_MAVEN", checkout.resolve("mvn").toString()).run();
    }

    private Path place(String name) throws IOException {
        Path file = checkout.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        return file;
    }
}
