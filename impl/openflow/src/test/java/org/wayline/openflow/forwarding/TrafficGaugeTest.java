/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Aggregate;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.HeldFlow;
import org.wayline.openflow.forwarding.table.Match;

class TrafficGaugeTest {
    private static final Aggregate OWNER = new Aggregate(new IntentId(IntentKind.LSP, "lsp"), Optional.empty());

    private final TrafficGauge gauge = new TrafficGauge();

    @Test
    void rateSurvivesReplacedAndRestartedFlows() {
        assertThat(read(1, 9_000_000, 60_000)).isEmpty();
        assertThat(read(1, 9_250_000, 62_000)).containsEntry(OWNER, 1000L);
        // A replacement that is too young to tell, then old enough, then installed anew after a restart.
        assertThat(read(2, 0, 100)).containsEntry(OWNER, 1000L);
        assertThat(read(2, 500_000, 2000)).containsEntry(OWNER, 2000L);
        assertThat(read(2, 375_000, 1000)).containsEntry(OWNER, 3000L);
    }

    @Test
    void switchThatCountsNoBytesGivesNoRate() {
        read(1, -1, 60_000);

        assertThat(read(1, -1, 62_000)).isEmpty();
    }

    private Map<Aggregate, Long> read(long cookie, long bytes, long ageMillis) {
        var id = new EntryId(EntryId.Kind.FLOW, cookie);
        return gauge.read(List.of(new HeldFlow(id, Match.ANY, bytes, Duration.ofMillis(ageMillis))), Map.of(id, OWNER));
    }
}
