/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollSocketChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.network.Prefix;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Peer;
import org.wayline.pcep.codec.Hex;
import org.wayline.pcep.codec.Orders;

/** The server on real sockets. Linux lets each router have a loopback address of its own. */
@EnabledOnOs(OS.LINUX)
class SpeakerTest {
    private static final InetAddress HOST = Prefix.parseAddress("127.0.0.1");
    private static final int PATIENCE_MILLIS = 30_000;

    private final Recorder heard = new Recorder();
    private final Deque<AutoCloseable> open = new ArrayDeque<>();

    @AfterEach
    void closeAll() throws Exception {
        for (var resource : open) {
            resource.close();
        }
    }

    private Speaker start(int port, boolean epoll, Peer peer) {
        var speaker = new Speaker(new InetSocketAddress(HOST, port), heard, new Limits(2, 9, 999, 9, 9, 999), epoll);
        open.push(speaker);
        speaker.admit(new AllowList(List.of(peer)));
        return speaker;
    }

    private Speaker start(boolean epoll) {
        return start(0, epoll, Recorder.peer("127.0.0.0/29", Optional.empty()));
    }

    private static Peer signed(String password) {
        return Recorder.peer("127.0.0.1", Optional.of(password));
    }

    private static int port(Speaker speaker) {
        return await().until(speaker::address, Optional::isPresent).orElseThrow().getPort();
    }

    private Socket connect(Speaker speaker, String from) throws IOException {
        var socket = new Socket(HOST, port(speaker), Prefix.parseAddress(from), 0);
        open.push(socket);
        socket.setSoTimeout(PATIENCE_MILLIS);
        return socket;
    }

    private Socket session(Speaker speaker, String from) throws IOException {
        int before = heard.sessions.size();
        var socket = connect(speaker, from);
        socket.getOutputStream().write(Hex.bytes(Hex.OPEN + Hex.KEEPALIVE));
        await().until(() -> heard.sessions.size() > before);
        return socket;
    }

    private static String rest(Socket socket) throws IOException {
        return HexFormat.of().formatHex(socket.getInputStream().readAllBytes());
    }

    private void awaitEvent(String words) {
        await().untilAsserted(() -> assertThat(heard.events).anyMatch(event -> event.contains(words)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void admitsOnlyListedRoutersUpToTheLimit(boolean epoll) throws IOException {
        var speaker = start(epoll);
        assertThat(rest(connect(speaker, "127.0.0.9"))).isEmpty();
        awaitEvent("not on the allow-list");
        final var first = session(speaker, "127.0.0.2");
        session(speaker, "127.0.0.3");
        assertThat(rest(connect(speaker, "127.0.0.4"))).isEmpty();
        awaitEvent("already 2 sessions");
        speaker.admit(new AllowList(List.of(Recorder.peer("127.0.0.3", Optional.empty()))));
        assertThat(rest(first)).endsWith(Hex.close(1));
        awaitEvent("no longer on the allow-list");
        assertThat(heard.events).filteredOn(event -> event.startsWith("closed")).hasSize(1);
    }

    @Test
    void keepsTheFirstOfTwoSessionsAndOutlivesAMalformedOne() throws IOException {
        var speaker = start(true);
        final var first = session(speaker, "127.0.0.2");
        assertThat(rest(connect(speaker, "127.0.0.2"))).isEqualTo(Hex.message(6, Hex.error(9, 1)));
        var broken = session(speaker, "127.0.0.3");
        broken.getOutputStream().write(Hex.bytes("ffffffff"));
        assertThat(rest(broken)).endsWith(Hex.close(3));
        first.getOutputStream().write(Hex.bytes(Hex.message(10, Hex.lsp(0, 0))));
        awaitEvent("synced");
        session(speaker, "127.0.0.3");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void waitsForItsPortAndReleasesIt(boolean epoll) throws IOException {
        var holder = start(epoll);
        int port = port(holder);
        final var second = start(port, epoll, Recorder.peer("127.0.0.2", Optional.empty()));
        awaitEvent("troubled: cannot listen for PCEP on 127.0.0.1 port " + port);
        holder.close();
        awaitEvent("troubled: no more");
        var router = session(second, "127.0.0.2");
        second.close();
        try (var free = new ServerSocket(port, 1, HOST)) {
            assertThat(free.isBound()).isTrue();
        }
        assertThat(rest(router)).endsWith(Hex.close(1));
        assertThat(heard.sessions.getFirst().initiate(Orders.sr())).isCompletedExceptionally();
    }

    @Test
    void checksTcpMd5AndFollowsANewPassword() {
        Epoll.ensureAvailability();
        var speaker = start(0, true, signed("right"));
        assertThat(connects(speaker, Optional.of("right"), PATIENCE_MILLIS)).isTrue();
        awaitEvent("opened");
        assertThat(connects(speaker, Optional.of("wrong"), 300)).isFalse();
        assertThat(connects(speaker, Optional.empty(), 300)).isFalse();
        speaker.admit(new AllowList(List.of(signed("new"))));
        awaitEvent("closed: its password changed");
        assertThat(connects(speaker, Optional.of("new"), PATIENCE_MILLIS)).isTrue();
        await().until(() -> heard.sessions.size() == 2);
        assertThat(connects(speaker, Optional.of("right"), 300)).isFalse();
        speaker.admit(new AllowList(List.of(Recorder.peer("127.0.0.1", Optional.empty()))));
        assertThat(connects(speaker, Optional.empty(), PATIENCE_MILLIS)).isTrue();
        await().until(() -> heard.sessions.size() == 3);
    }

    private boolean connects(Speaker speaker, Optional<String> password, int timeoutMillis) {
        var group = new MultiThreadIoEventLoopGroup(1, EpollIoHandler.newFactory());
        open.push(() -> group.shutdownGracefully(0, 1, TimeUnit.SECONDS).sync());
        var bootstrap = new Bootstrap().group(group).channel(EpollSocketChannel.class)
            .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, timeoutMillis).handler(new ChannelInboundHandlerAdapter());
        password.ifPresent(key -> bootstrap.option(EpollChannelOption.TCP_MD5SIG, Map.of(HOST, key.getBytes(UTF_8))));
        var outcome = bootstrap.connect(HOST, port(speaker)).awaitUninterruptibly();
        outcome.channel().writeAndFlush(Unpooled.wrappedBuffer(Hex.bytes(Hex.OPEN + Hex.KEEPALIVE)));
        return outcome.isSuccess();
    }

    @Test
    void refusesARouterWhosePasswordItCannotCheck() throws IOException {
        assertThat(rest(connect(start(0, false, signed("right")), "127.0.0.1"))).isEmpty();
        awaitEvent("TCP-MD5 needs Netty's epoll transport");
        assertThat(rest(connect(start(0, true, signed("x".repeat(81))), "127.0.0.1"))).isEmpty();
        awaitEvent("password is not in force");
    }
}
