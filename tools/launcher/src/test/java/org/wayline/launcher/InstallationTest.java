/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
    @TempDir
    Path built;
    @TempDir
    Path home;

    private Installation installation;

    @BeforeEach
    void installFirstBuild() throws Exception {
        for (String name : List.of("bin/karaf", "system/a.jar", "system/b.jar", "etc/a.cfg", "etc/b.cfg")) {
            write(built, name, "first");
        }
        installation = new Installation(built, home);
        installation.update();
    }

    @Test
    void newBuildReplacesBundlesAndKeepsTheDatastore() throws Exception {
        write(home, "segmented-journal/shard", "intents");
        write(home, "data/cache/bundle", "first");
        write(built, "system/a.jar", "other");
        Files.delete(built.resolve("system/b.jar"));
        assertThat(installation.isBehind()).isTrue();

        assertThat(installation.update()).isEmpty();
        installation.clearCaches();

        assertThat(installation.isBehind()).isFalse();
        assertThat(home.resolve("system/a.jar")).hasContent("other");
        assertThat(home.resolve("system/b.jar")).doesNotExist();
        assertThat(home.resolve("data/cache")).doesNotExist();
        assertThat(home.resolve("segmented-journal/shard")).hasContent("intents");
    }

    @Test
    void editedSettingStaysAndUneditedOneFollowsTheBuild() throws Exception {
        write(home, "etc/a.cfg", "edited");
        write(home, "etc/b.cfg", "first\n");
        assertThat(installation.update()).isEmpty();
        write(built, "etc/a.cfg", "second");
        write(built, "etc/b.cfg", "second");

        assertThat(installation.update()).containsExactly(home.resolve("etc/a.cfg"));

        assertThat(home.resolve("etc/a.cfg")).hasContent("edited");
        assertThat(home.resolve("etc/a.cfg.new")).hasContent("second");
        assertThat(home.resolve("etc/b.cfg")).hasContent("second");
        assertThat(installation.update()).as("told once").isEmpty();
    }

    @Test
    void editedSettingOutlivesItsDefault() throws Exception {
        write(home, "etc/a.cfg", "edited");
        Files.delete(built.resolve("etc/a.cfg"));

        installation.update();

        assertThat(home.resolve("etc/a.cfg")).hasContent("edited");
    }

    @Test
    void whatElseLiesInAnArchiveStaysOutOfTheHome() throws Exception {
        write(home, "segmented-journal/shard", "intents");
        for (String name : List.of("segmented-journal/shard", ".wayline/etc/a.cfg", "bin/wayline")) {
            write(built, name, "other");
        }

        installation.update();

        assertThat(home.resolve("segmented-journal/shard")).hasContent("intents");
        assertThat(home.resolve(".wayline")).doesNotExist();
        assertThat(home.resolve("bin/wayline")).doesNotExist();
    }

    @Test
    void missingDistributionLeavesTheHomeAlone() throws Exception {
        Files.delete(built.resolve("bin/karaf"));

        assertThatThrownBy(installation::update).hasMessageContaining("no distribution");
        assertThat(home.resolve("bin/karaf")).exists();
    }

    private static void write(Path directory, String name, String text) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, text);
    }
}
