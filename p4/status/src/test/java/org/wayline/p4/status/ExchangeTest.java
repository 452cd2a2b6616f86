/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("agent")
class ExchangeTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final Secret KEY = new Secret(new byte[] {1});
    private static final Status STATUS = new Status("a", "fc00:1::/64", "programmed", 2,
        List.of(new Status.Peer("b", "[::1]:1", true, 5)),
        List.of(new Status.Destination("z", 1, List.of("b", "z"), 1500, 0, false)),
        List.of(new Status.Steering("p", "z", 2000, List.of("b", "z"), 1500, true)));

    @Test
    void onlyTheKeyReadsTheStatus() throws IOException {
        try (var server = new StatusServer(new InetSocketAddress(LOOPBACK, 0), KEY, () -> STATUS)) {
            var address = new InetSocketAddress(LOOPBACK, server.port());
            assertThatThrownBy(() -> Exchange.fetch(address, new Secret(new byte[] {2})))
                .hasMessageContaining("status-key-file");
            assertThat(Exchange.fetch(address, KEY)).isEqualTo(STATUS);
        }
    }

    @Test
    void answerWithoutTheKeyIsRefused() throws IOException {
        assertRefused(ByteBuffer.allocate(16 + 4 + 2 + 32).putInt(16, 2).array(), "not signed");
    }

    @Test
    void hugeAnswerIsRefusedUnread() throws IOException {
        assertRefused(ByteBuffer.allocate(16 + 4).putInt(16, Integer.MAX_VALUE).array(), "too long");
    }

    @Test
    void silenceEndsAtTheDeadline() throws IOException {
        assertRefused(new byte[0], "in time");
    }

    private static void assertRefused(byte[] answer, String reason) throws IOException {
        try (var impostor = new ServerSocket(0, 1, LOOPBACK)) {
            var reading = new FutureTask<>(() ->
                Exchange.fetch(new InetSocketAddress(LOOPBACK, impostor.getLocalPort()), KEY));
            Thread.ofVirtual().start(reading);
            try (var socket = impostor.accept()) {
                socket.getOutputStream().write(answer);
                assertThatThrownBy(reading::get).hasMessageContaining(reason);
            }
        }
    }
}
