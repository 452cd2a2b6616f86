/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    private static final int MIB = 1 << 20;

    private final AtomicLong nanos = new AtomicLong(-7);
    private final RateLimit rate = new RateLimit(100, nanos::get);
    private final Room room = new Room();

    @Test
    void aClientGetsABurstAndThenItsRate() {
        assertThat(admitted("a")).isEqualTo(100L * RateLimit.BURST_SECONDS);
        assertThat(rate.admit("a").orElseThrow()).extracting(Refusal::status, Refusal::message).containsExactly(429,
            "the limit of 100 requests a second from one address is exceeded; try again later");
        assertThat(rate.admit("b")).isEmpty();
        nanos.addAndGet(TimeUnit.SECONDS.toNanos(1));
        assertThat(admitted("a")).isEqualTo(100);
        nanos.addAndGet(TimeUnit.HOURS.toNanos(1));
        assertThat(admitted("a")).isEqualTo(100L * RateLimit.BURST_SECONDS);
    }

    @Test
    void largeBodiesShareTheRoomAndLeaveSomeToSmallOnes() {
        var first = room.new Share();
        var second = room.new Share();
        assertThat(first.resize(50 * MIB)).isTrue();
        assertThat(second.resize(30 * MIB)).isTrue();
        assertThat(room.new Share().resize(MIB)).isFalse();
        assertThat(room.new Share().resize(1000)).isTrue();
        assertThat(second.resize(31 * MIB)).isFalse();
        assertThat(first.resize(80 * MIB)).isTrue();
        first.release();
        first.release();
        assertThat(second.resize(80 * MIB)).isTrue();
        assertThat(first.resize(MIB)).isFalse();
    }

    @Test
    void aDeclaredLengthPastTheLimitIsRefusedUnread() throws IOException {
        var in = new ByteArrayInputStream(new byte[10]);
        assertThat(new Body().read(in, 81L * MIB, room.new Share())).map(Refusal::status).hasValue(413);
        assertThat(in.available()).isEqualTo(10);
    }

    @Test
    void nestingAndValuesAreBoundedInJsonAndXml() throws IOException {
        assertThat(problem("[".repeat(64) + "]".repeat(64), false)).isEmpty();
        assertThat(problem("[".repeat(65), false)).contains("64 levels");
        assertThat(problem("<a>".repeat(65), false)).contains("64 levels");
        assertThat(problem("[" + "a,".repeat(100_000), false)).contains("100,000 values");
        assertThat(problem("<a>" + "<b/>".repeat(100_000), false)).contains("100,000 values");
    }

    @Test
    void onlyWhatIsStoredMustFitATransaction() throws IOException {
        for (var form : List.of("{\"a\": \"%s\"}", "<a>%s</a>")) {
            assertThat(problem(form.formatted("é".repeat(60_000)), false)).isEmpty();
            assertThat(problem(form.formatted("é".repeat(60_000)), true)).contains("200 KiB", "wayline apply");
        }
        var edit = "{\"target\": \"/network=" + "%C3%A9".repeat(255) + "/lsp=x\"},";
        assertThat(problem("[" + edit.repeat(100) + "{}]", true)).isEmpty();
    }

    @Test
    void aLargeBodyCannotHideBehindAFault() throws IOException {
        assertThat(problem("{\"a\": }", true)).isEmpty();
        assertThat(problem("{\"a\": }" + " ".repeat(MIB), true)).contains("JSON is broken", "line 1");
    }

    private long admitted(String client) {
        return IntStream.range(0, 1000).filter(i -> rate.admit(client).isEmpty()).count();
    }

    private String problem(String text, boolean stored) throws IOException {
        var body = new Body();
        assertThat(body.read(new ByteArrayInputStream(text.getBytes(UTF_8)), -1, room.new Share())).isEmpty();
        return new BodyShape(stored).problem(body, text.startsWith("<")).map(Refusal::message).orElse("");
    }
}
