/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.controller.network.IntentView;

/**
 * Drives the real writers through seeded histories. {@code -Dwayline.seed=N} runs one alone, and
 * {@code -Dwayline.histories=N} runs more.
 */
@Tag("faults")
class HistoriesTest {
    private static final long HISTORIES = Long.getLong("wayline.histories", 2000);

    @Test
    void everyHistorySettlesWithDevicesIntentsAndBooksAgreed() {
        var only = Optional.ofNullable(Long.getLong("wayline.seed"));
        if (only.isPresent()) {
            run(only.orElseThrow());
            return;
        }
        var reached = new HashSet<String>();
        LongStream.range(0, HISTORIES).mapToObj(HistoriesTest::run).flatMap(Collection::stream).forEach(view -> {
            reached.add(view.intent().orElseThrow().getClass().getSimpleName() + " " + view.state());
            Stream.of("pre-empted", "made room", "standby", "preferred", "already holds its two paths")
                .filter(view.status().reason()::contains).forEach(reached::add);
        });
        assertThat(reached).as("what the histories ended in").contains("LspIntent UP", "LspIntent NO_PATH",
            "SrIntent UP", "SrIntent NO_PATH", "QosIntent UP", "ChainIntent UP", "ChainIntent NO_PATH", "pre-empted",
            "made room", "standby", "preferred", "already holds its two paths");
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private static Collection<IntentView> run(long seed) {
        var history = new History(seed);
        try {
            return history.run();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError("seed " + seed + ": " + e.getMessage() + "\n" + history, e);
        }
    }
}
