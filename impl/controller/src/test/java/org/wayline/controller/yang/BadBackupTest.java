/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wayline.controller.yang.backup.Envelope;
import org.wayline.formats.ImportedNetwork;

/** A file is checked whole: a fault in its last network keeps the first from being restored. */
class BadBackupTest extends WithBackups {
    private String backup;

    @BeforeEach
    void saveTwoNetworks() {
        for (var name : List.of("first", "net")) {
            networks.importNetwork(name, () -> new ImportedNetwork(TWO_LINKS, List.of(), List.of()), false).join();
        }
        networks.create("net", ONE, lsp(30), PLAIN).join();
        backup = backup();
        List.of("first", "net").forEach(name -> networks.deleteNetwork(name, true).join());
    }

    @Test
    void damagedFileChangesNothing() {
        for (int length = 40; length < backup.length() - 1; length += 37) {
            assertRefused(backup.substring(0, length), "cut short");
        }
        assertRefused(backup.replace("\"30\"", "\"31\""), "checksum");
        assertRefused(backup.replace("sha256", "sum"), "checksum");
        assertRefused(backup + backup, "damaged");
        assertRefused(backup.replace("\"version\": 1", "\"version\": 2"), "version 2, which needs a later Wayline");
        for (var other : List.of("", "[]", "from,to\na,b\n", "[".repeat(100_000), "{\"format\":\"wayline-network\"}")) {
            assertRefused(other, "not a backup");
        }
    }

    @Test
    void soundFileWithDataThatCannotLoadChangesNothing() {
        assertRefused(resealed("\"source\":", "\"later-leaf\":1,\"source\":"), "later-leaf");
        assertRefused(resealed("\"wayline-store:store\"", "\"later:tree\""), "later:tree");
        assertRefused(resealed("\"30\"", "\"-1\""), "-1");
        assertRefused(resealed("\"source\":\"a\",", ""), "source");
        assertRefused(resealed("\"source\":", "\"state\":\"up\",\"source\":"), "network 'net'");
        assertRefused(resealed("\"bytes\":\"eJ", "\"bytes\":\"AA"), "cannot be read");
        assertRefused(resealed("\"name\":\"net\"", "\"name\":\"net\",\"warning\":[\"\"]"), "warning");
        assertRefused(resealed("\"wayline-lsp:lsp\"", "\"description\":\"" + "x".repeat(300_000)
            + "\",\"wayline-lsp:lsp\""), "the datastore takes");
    }

    @Test
    void savingItAgainInAnEditorDoesNoHarm() {
        var file = JsonParser.parseString(backup).getAsJsonObject();
        file.add("format", file.remove("format"));

        for (var text : List.of("\uFEFF" + backup, backup.replace("\n", "\r\n"), new Gson().toJson(file))) {
            assertThat(restore(text, true)).isEmpty();
            assertThat(intents("net")).containsOnlyKeys(ONE);
        }
    }

    private String resealed(String piece, String replacement) {
        var data = Envelope.open(backup).toString();
        assertThat(data).contains(piece);
        return Envelope.seal(JsonParser.parseString(data.replace(piece, replacement)).getAsJsonObject(), Instant.EPOCH);
    }

    private void assertRefused(String content, String reason) {
        assertThat(restore(content, true)).contains(reason);
        assertThat(store.names()).isEmpty();
    }
}
