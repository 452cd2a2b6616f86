/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import io.netty.channel.EventLoop;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.Peer;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.PeerBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.bgpls.feed.Changes;
import org.wayline.bgpls.feed.Feed;
import org.wayline.bgpls.feed.PeerTable;
import org.wayline.bgpls.igp.Advert;

/** Keeps a session with one peer, and fills its table. All happens on one event loop. */
final class Neighbour implements Connection.Events {
    private static final Logger LOG = LoggerFactory.getLogger(Neighbour.class);
    private static final long LONGEST_RETRY_SECONDS = 30;

    private final PeerSettings settings;
    private final Feed feed;
    private final PeerTable table;
    private final EventLoop loop;
    private Runnable cancel = () -> { };
    private Peer.State state = Peer.State.Connecting;
    private String reason;
    private Instant since = Instant.now();
    private long retrySeconds = 1;
    private long faults;
    private Optional<String> lastFault = Optional.empty();

    Neighbour(PeerSettings settings, Feed feed, PeerTable table, EventLoop loop) {
        this.settings = settings;
        this.feed = feed;
        this.table = table;
        this.loop = loop;
        reason = "connecting to " + settings;
        table.settleAfter(settings.settling());
    }

    void connect() {
        var connection = new Connection(settings, this);
        cancel = connection::close;
        connection.open(loop);
    }

    /** Ends the session. The routes that were in use stay so. */
    void close() {
        cancel.run();
        table.lost(Instant.now());
    }

    @Override
    public void up(String peerRouterId) {
        faults = 0;
        lastFault = Optional.empty();
        enter(Peer.State.Up, "the session with router " + peerRouterId + " is up");
    }

    @Override
    public void changed(Changes changes) {
        if (!changes.faults().isEmpty()) {
            if (faults == 0) {
                LOG.warn("BGP-LS peer {}: {}. Its state counts further faults", settings, changes.faults().getFirst());
            }
            faults += changes.faults().size();
            lastFault = Optional.of(changes.faults().getLast());
        }
        table.apply(changes, Instant.now());
        if (table.size() > settings.maxRoutes()) {
            close();
            enter(Peer.State.Failed, "the peer announced more than " + settings.maxRoutes()
                + " routes, and was disconnected; raise max-routes");
        }
    }

    @Override
    public void down(String why) {
        if (table.isWhole()) {
            retrySeconds = 1;
        }
        table.lost(Instant.now());
        enter(Peer.State.Connecting, why);
        var retry = loop.schedule(this::connect, retrySeconds, TimeUnit.SECONDS);
        cancel = () -> retry.cancel(false);
        retrySeconds = Math.min(2 * retrySeconds, LONGEST_RETRY_SECONDS);
    }

    PeerBuilder status() {
        return new PeerBuilder().setState(state).setReason(reason + (state == Peer.State.Up ? progress() : ""))
            .setSince(new DateAndTime(Instant.ofEpochSecond(since.getEpochSecond()).toString()))
            .setSynchronized(table.isWhole()).setNodeCount(Uint32.valueOf(table.count(Advert.OfNode.class)))
            .setLinkCount(Uint32.valueOf(table.count(Advert.OfLink.class)))
            .setPrefixCount(Uint32.valueOf(table.count(Advert.OfPrefix.class)))
            .setFaultCount(Uint32.saturatedOf(faults)).setLastFault(lastFault.orElse(null));
    }

    private String progress() {
        if (table.size() == 0) {
            return ", but it announces nothing; check that the router distributes its IGP into BGP-LS";
        }
        if (!table.isWhole()) {
            return ", and its table is coming";
        }
        if (feed.isRefused()) {
            return ", but its network is not taken; if an imported one has that name, delete it or choose another";
        }
        return feed.waitingFor().isEmpty() ? "" : ", but it lacks nodes that the network had before the restart, "
            + "which stays stale until these peers answer or are deleted: " + String.join(", ", feed.waitingFor());
    }

    private void enter(Peer.State next, String why) {
        if (next != state) {
            since = Instant.now();
        }
        if (!why.equals(reason)) {
            LOG.info("BGP-LS peer {}: {}", settings, why);
        }
        state = next;
        reason = why;
    }
}
