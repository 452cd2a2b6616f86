/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.nio.NioIoHandler;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.Peer;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.PeerBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.PeerKey;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Handle;
import org.wayline.api.device.NetworkSource;
import org.wayline.bgpls.feed.Feed;

/** All peers and their networks, on one thread. It reads no faster than it can work, so nothing queues up. */
final class Neighbours implements Handle {
    private static final Logger LOG = LoggerFactory.getLogger(Neighbours.class);
    private static final long TICK_MILLIS = 100;
    private static final long CLOSE_SECONDS = 5;

    private final EventLoopGroup group = new MultiThreadIoEventLoopGroup(1,
        Thread.ofPlatform().daemon().name("wayline-bgp-ls").factory(),
        Epoll.isAvailable() ? EpollIoHandler.newFactory() : NioIoHandler.newFactory());
    private final EventLoop loop = group.next();
    private final Map<String, Feed> feeds = new HashMap<>();
    private final Map<PeerKey, Neighbour> running = new HashMap<>();
    private final Map<PeerKey, String> refused = new HashMap<>();
    private final NetworkSource.Sink sink;
    private final Consumer<Map<PeerKey, Peer>> states;
    private final Map<PeerKey, Peer> applied = new HashMap<>();
    private Map<PeerKey, Peer> wanted = Map.of();
    private boolean closed;

    /** Reports to the sink, and hands over the state of all peers at each tick. */
    Neighbours(NetworkSource.Sink sink, Consumer<Map<PeerKey, Peer>> states) {
        this.sink = sink;
        this.states = states;
    }

    void start() {
        loop.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Takes all the entries. Any thread may call it. */
    void configure(Map<PeerKey, Peer> entries) {
        loop.execute(() -> {
            wanted = entries;
        });
    }

    @Override
    public void close() {
        loop.execute(() -> {
            closed = true;
            running.values().forEach(Neighbour::close);
        });
        group.shutdownGracefully(0, CLOSE_SECONDS, TimeUnit.SECONDS).awaitUninterruptibly(CLOSE_SECONDS,
            TimeUnit.SECONDS);
    }

    // An exception would end the ticks for good.
    @SuppressWarnings("checkstyle:illegalCatch")
    private void tick() {
        if (closed) {
            return;
        }
        try {
            follow();
            feeds.values().forEach(feed -> feed.tick(Instant.now()));
            var all = new HashMap<PeerKey, Peer>();
            running.forEach((key, neighbour) -> all.put(key, neighbour.status().withKey(key).build()));
            refused.forEach((key, why) ->
                all.put(key, new PeerBuilder().withKey(key).setState(Peer.State.Failed).setReason(why).build()));
            states.accept(all);
        } catch (RuntimeException e) {
            LOG.error("Could not follow the BGP-LS peers", e);
        }
    }

    private void follow() {
        for (var key : List.copyOf(applied.keySet())) {
            if (!applied.get(key).equals(wanted.get(key))) {
                stop(applied.remove(key));
            }
        }
        wanted.forEach((key, entry) -> {
            if (!applied.containsKey(key)) {
                add(entry);
                applied.put(key, entry);
            }
        });
    }

    /** A peer that stays with its network keeps its table, so a changed entry, even a bad one, tears nothing down. */
    private void stop(Peer entry) {
        refused.remove(entry.key());
        Optional.ofNullable(running.remove(entry.key())).ifPresent(Neighbour::close);
        var network = PeerSettings.network(entry);
        var next = wanted.get(entry.key());
        if (next == null || !PeerSettings.network(next).equals(network)) {
            feeds.computeIfPresent(network, (same, feed) -> {
                feed.remove(name(entry.key()), Instant.now());
                return feed.hasPeers() ? feed : null;
            });
        }
    }

    private void add(Peer entry) {
        try {
            var settings = PeerSettings.of(entry);
            if (settings.password().isPresent() && !Epoll.isAvailable()) {
                throw new InvalidInputException("a password needs Linux with Netty's native transport");
            }
            var feed = feeds.computeIfAbsent(settings.network(), network -> new Feed(network, sink));
            var neighbour = new Neighbour(settings, feed, feed.table(name(entry.key())), loop);
            running.put(entry.key(), neighbour);
            neighbour.connect();
        } catch (InvalidInputException e) {
            refused.put(entry.key(), e.getMessage());
        }
    }

    private static String name(PeerKey key) {
        return key.getAddress().stringValue();
    }
}
