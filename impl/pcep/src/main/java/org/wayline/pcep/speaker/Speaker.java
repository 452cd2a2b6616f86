/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelException;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.network.Prefix;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.Peer;
import org.wayline.pcep.codec.Encoder;
import org.wayline.pcep.codec.ErrorCode;

/** The built-in back end: listens for routers, and admits those on the allow-list. */
public final class Speaker implements Backend {
    private static final Logger LOG = LoggerFactory.getLogger(Speaker.class);
    private static final int RETRY_SECONDS = 1;
    private static final int STOP_SECONDS = 10;
    private static final int MAX_KEY_BYTES = 80;

    private final Map<InetAddress, Connection> connections = new HashMap<>();
    private final InetSocketAddress listen;
    private final Backend.Listener listener;
    private final Limits limits;
    private final boolean epoll;
    private final EventLoopGroup group;
    private final EventLoop loop;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile AllowList allowed = AllowList.EMPTY;
    private volatile Channel server;
    /** The passwords that the kernel checks. */
    private Map<InetAddress, String> signed = Map.of();
    private Optional<String> trouble = Optional.empty();
    private int sessionId;

    /** Starts to listen, and goes on trying for as long as the port is in use. */
    public Speaker(InetSocketAddress listen, Backend.Listener listener) {
        this(listen, listener, Limits.DEFAULT, Epoll.isAvailable());
    }

    Speaker(InetSocketAddress listen, Backend.Listener listener, Limits limits, boolean epoll) {
        this.listen = listen;
        this.listener = listener;
        this.limits = limits;
        this.epoll = epoll;
        group = new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("wayline-pcep", true),
            epoll ? EpollIoHandler.newFactory() : NioIoHandler.newFactory());
        loop = group.next();
        loop.execute(this::bind);
    }

    @Override
    public String name() {
        return "built-in";
    }

    /** Returns where it listens, once it does. */
    public Optional<InetSocketAddress> address() {
        return Optional.ofNullable(server).map(channel -> (InetSocketAddress) channel.localAddress());
    }

    @Override
    public void admit(AllowList peers) {
        allowed = peers;
        if (!closed.get()) {
            loop.execute(() -> {
                Map.copyOf(connections).forEach((address, connection) -> connection.readmit(allowed.find(address)));
                sign();
            });
        }
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            loop.execute(() -> {
                List.copyOf(connections.values()).forEach(connection -> connection.close("Wayline is stopping"));
                // An event loop that is stopped from one of its own tasks leaves its channels open.
                Optional.ofNullable(server).ifPresent(Channel::close);
                group.shutdownGracefully(0, STOP_SECONDS, TimeUnit.SECONDS);
            });
        }
        if (!loop.inEventLoop() && !group.terminationFuture().awaitUninterruptibly(STOP_SECONDS, TimeUnit.SECONDS)) {
            LOG.warn("The PCEP server did not stop in {} s", STOP_SECONDS);
        }
    }

    private void bind() {
        if (closed.get()) {
            return;
        }
        var bootstrap = new ServerBootstrap().group(group)
            .channel(epoll ? EpollServerSocketChannel.class : NioServerSocketChannel.class)
            .option(ChannelOption.SO_REUSEADDR, true).childOption(ChannelOption.TCP_NODELAY, true)
            .childHandler(new ChannelInitializer<SocketChannel>() {
                @Override
                protected void initChannel(SocketChannel channel) {
                    accept(channel);
                }
            });
        // The keys go on the socket before it listens, so that no unsigned connection slips in.
        bootstrap.register().addListener((ChannelFutureListener) registered -> {
            if (registered.isSuccess()) {
                sign(registered.channel());
                registered.channel().bind(listen).addListener((ChannelFutureListener) this::bound);
            } else {
                bound(registered);
            }
        });
    }

    private void bound(ChannelFuture outcome) {
        Optional<String> problem = Optional.empty();
        if (outcome.isSuccess()) {
            server = outcome.channel();
            sign();
        } else {
            if (outcome.channel().isRegistered()) {
                outcome.channel().close();
            }
            problem = Optional.of("cannot listen for PCEP on " + listen.getHostString() + " port " + listen.getPort()
                + ": " + outcome.cause().getMessage() + ". Free the port, or choose another; Wayline keeps trying");
            loop.schedule(this::bind, RETRY_SECONDS, TimeUnit.SECONDS);
        }
        if (!problem.equals(trouble)) {
            trouble = problem;
            listener.troubled(problem);
        }
    }

    private void sign() {
        var channel = server;
        if (channel != null) {
            sign(channel);
        }
    }

    /** Gives the kernel the TCP-MD5 keys (RFC 2385). A router whose key it does not get is refused. */
    private void sign(Channel channel) {
        if (!epoll) {
            return;
        }
        var passwords = new HashMap<InetAddress, String>();
        for (var peer : allowed.peers()) {
            var address = peer.prefix().address();
            peer.password().filter(password -> peer.prefix().equals(Prefix.of(address)) && !password.isEmpty()
                && password.getBytes(UTF_8).length <= MAX_KEY_BYTES).ifPresent(key -> passwords.put(address, key));
        }
        try {
            channel.config().setOption(EpollChannelOption.TCP_MD5SIG, passwords.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().getBytes(UTF_8))));
            signed = passwords;
        } catch (ChannelException e) {
            signed = Map.of();
            LOG.warn("The kernel refused the TCP-MD5 keys", e);
        }
    }

    private void accept(SocketChannel channel) {
        var address = channel.remoteAddress().getAddress();
        var peer = allowed.find(address);
        var objection = peer.isEmpty() ? Optional.of("it is not on the allow-list. Add it as a peer")
            : objection(address, peer.orElseThrow());
        var earlier = connections.get(address);
        if (objection.isEmpty() && earlier != null && earlier.isUp()) {
            new Wire(channel).send(Encoder.error(ErrorCode.SECOND_SESSION));
            earlier.probe();
            objection = Optional.of(ErrorCode.SECOND_SESSION.words());
        }
        if (objection.isPresent()) {
            channel.close();
            listener.refused(address, objection.orElseThrow());
            return;
        }
        if (earlier != null) {
            earlier.close("it connected again before the session was up");
        }
        var connection = new Connection(channel, address, peer.orElseThrow(), listener, limits, sessionId++);
        connections.put(address, connection);
        channel.closeFuture().addListener(done -> connections.remove(address, connection));
        channel.pipeline().addLast(connection);
    }

    private Optional<String> objection(InetAddress address, Peer peer) {
        if (closed.get()) {
            return Optional.of("Wayline is stopping");
        } else if (peer.password().isPresent() && !epoll) {
            return Optional.of("it has a password, and TCP-MD5 needs Netty's epoll transport, which does not load "
                + "here. Run Wayline on Linux, or remove the password");
        } else if (!peer.password().equals(Optional.ofNullable(signed.get(address)))) {
            return Optional.of("its TCP-MD5 password is not in force. A password has 1 to " + MAX_KEY_BYTES
                + " bytes, belongs to a single address, and needs a kernel with TCP-MD5");
        } else if (connections.size() >= limits.sessions() && !connections.containsKey(address)) {
            return Optional.of("there are already " + limits.sessions() + " sessions, which is the limit");
        }
        return Optional.empty();
    }
}
