/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupCommandsTest extends AgainstStub {
    private static final String SAVED = "'saved-network':[{'name':'net','intent-count':3}]";

    @TempDir
    Path directory;

    @Test
    void backupOverwritesOnlyByForce() throws IOException {
        var file = directory.resolve("backup.json");
        stub.answer("operations/", 200, "{'output':{'content':'Zürich'," + SAVED + "}}");
        assertThat(shown("backup " + file + " -n net"))
            .containsExactly("Saved 1 network to " + file + ".", "net: 3 intents");
        assertSent("POST", "{'input':{'network':'net'}}");
        stub.answer("operations/", 200, "{'output':{'content':'later'}}");

        assertError(run("backup " + file), "--force overwrites it");
        assertThat(Files.readString(file)).isEqualTo("Zürich");
        assertThat(run("backup " + file + " --force --json").out()).contains("backup.json").doesNotContain("later");
        assertThat(file).hasContent("later");
        assertThat(directory.toFile().list()).containsExactly("backup.json");
    }

    @Test
    void failedBackupLeavesTheEarlierOne() throws IOException {
        var file = Files.writeString(directory.resolve("backup.json"), "earlier");
        stub.answer("operations/", 500, "{'errors':{'error':[{'error-message':'the datastore failed'}]}}");
        assertError(run("backup " + file + " --force"), "the datastore failed");
        stub.answer("operations/", 200, "{'output':{}}");
        assertError(run("backup " + file + " --force"), "holds no backup");

        assertThat(file).hasContent("earlier");
        assertThat(directory.toFile().list()).containsExactly("backup.json");
    }

    @Test
    void backupNamesAPlaceThatItCannotWrite() {
        stub.answer("operations/", 200, "{'output':{'content':'text'}}");

        assertError(run("backup " + directory + " --force"), "not a regular file");
        assertError(run("backup " + directory.resolve("missing/backup.json")), "no such file or directory");
    }

    @Test
    void restoreSendsTheTextInAnyEncoding() throws IOException {
        var file = Files.writeString(directory.resolve("backup.json"), "Zürich", UTF_16);
        stub.answer("operations/", 200, "{'output':{" + SAVED + "}}");

        assertThat(shown("restore " + file + " --replace")).contains("net: 3 intents");
        assertSent("POST", "{'input':{'content':'Zürich','replace':true}}");
    }
}
