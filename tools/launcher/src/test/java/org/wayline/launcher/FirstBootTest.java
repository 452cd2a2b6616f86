/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("faults")
class FirstBootTest {
    private static final String BEGUN = "10:00 | INFO  | Table AAA_DOMAINS does not exist, creating it\n";
    private static final String FINISHED = "10:01 | INFO  | AAAShiroProvider Session Initiated\n";

    private Instance instance;
    private FirstBoot boot;
    private Path store;

    @BeforeEach
    void launch(@TempDir Path home) throws IOException {
        instance = new Instance(home, 8181);
        boot = new FirstBoot(instance);
        store = home.resolve("data/idmlight.db.mv.db");
        assertThat(boot.prepare()).isFalse();
        Files.createDirectories(home.resolve("data/log"));
    }

    @Test
    void unfinishedStoreIsDiscardedEachTime() throws IOException {
        for (int kills = 1; kills <= 2; kills++) {
            leave(BEGUN.repeat(kills));
            assertThat(boot.prepare()).isTrue();
            assertThat(store).doesNotExist();
        }
    }

    @Test
    void finishedStoreStaysThoughStartWasInterrupted() throws IOException {
        leave(BEGUN + FINISHED + BEGUN);
        assertThat(boot.prepare()).isFalse();
        assertThat(store).exists();
    }

    @Test
    void storeThatHasServedStaysWhateverTheLogSays() throws IOException {
        leave(BEGUN);
        boot.finish();
        assertThat(boot.prepare()).isFalse();
        assertThat(store).exists();
    }

    private void leave(String log) throws IOException {
        Files.writeString(store, "logins");
        Files.writeString(instance.log(), log);
    }
}
