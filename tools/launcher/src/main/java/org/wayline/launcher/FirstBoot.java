/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Recovers from a first boot that was killed. AAA fills its store of logins in several steps, and skips them all once
 * the first is done, so a kill in between would leave a controller that nobody can ever log in to.
 *
 * <p>A store is discarded only on two signs: no start has succeeded since it was missing, and the log shows it begun
 * and not finished. Either alone could cost an operator's passwords, as a log also holds what users typed.
 */
record FirstBoot(Instance instance) {
    private static final String STORE = "data/idmlight.db.mv.db";
    private static final String MARK = "data/.first-boot";
    private static final String BEGUN = "Table AAA_DOMAINS does not exist";
    private static final String FINISHED = "AAAShiroProvider Session Initiated";

    /** Runs before each launch. Tells whether it discarded an unfinished store. */
    boolean prepare() throws IOException {
        Path store = instance.home().resolve(STORE);
        Path mark = instance.home().resolve(MARK);
        boolean discarded = Files.exists(mark) && wasCutShort() && Files.deleteIfExists(store);
        if (Files.exists(store)) {
            finish();
        } else {
            Files.createDirectories(mark.resolveSibling(""));
            Files.writeString(mark, "");
        }
        return discarded;
    }

    /** Notes that the store is whole. */
    void finish() throws IOException {
        Files.deleteIfExists(instance.home().resolve(MARK));
    }

    private boolean wasCutShort() throws IOException {
        String log = Files.exists(instance.log()) ? Files.readString(instance.log(), StandardCharsets.ISO_8859_1) : "";
        return log.contains(BEGUN) && !log.contains(FINISHED);
    }
}
