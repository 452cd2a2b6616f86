/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.FutureCallback;
import com.google.common.util.concurrent.MoreExecutors;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.BgpLs;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.BgpLsBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.Peer;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.PeerKey;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.device.Handle;
import org.wayline.api.device.NetworkSource;

/** Learns networks from the peers in the config datastore, and shows their state in the operational one. */
public final class BgpLsSource implements NetworkSource {
    private static final Logger LOG = LoggerFactory.getLogger(BgpLsSource.class);
    private static final DataObjectIdentifier<BgpLs> PATH = DataObjectIdentifier.builder(BgpLs.class).build();

    private final DataBroker broker;

    public BgpLsSource(DataBroker broker) {
        this.broker = requireNonNull(broker);
    }

    @Override
    public Handle start(Sink sink) {
        var neighbours = new Neighbours(sink, new StateWriter());
        neighbours.start();
        var registration = broker.registerTreeChangeListener(LogicalDatastoreType.CONFIGURATION, PATH, changes -> {
            var config = changes.getLast().getRootNode().dataAfter();
            neighbours.configure(config == null ? Map.of() : config.nonnullPeer());
        });
        return () -> {
            registration.close();
            neighbours.close();
        };
    }

    /** Writes a state that differs from the last, unless a write is under way: the next tick offers it again. */
    private final class StateWriter implements Consumer<Map<PeerKey, Peer>> {
        private final AtomicBoolean writing = new AtomicBoolean();
        private volatile Map<PeerKey, Peer> written = Map.of();

        @Override
        public void accept(Map<PeerKey, Peer> peers) {
            if (writing.get() || peers.equals(written)) {
                return;
            }
            var transaction = broker.newWriteOnlyTransaction();
            transaction.put(LogicalDatastoreType.OPERATIONAL, PATH, new BgpLsBuilder().setPeer(peers).build());
            var commit = transaction.commit();
            writing.set(true);
            commit.addCallback(new FutureCallback<Object>() {
                @Override
                public void onSuccess(Object result) {
                    written = peers;
                    writing.set(false);
                }

                @Override
                public void onFailure(Throwable cause) {
                    LOG.debug("Could not publish the state of the BGP-LS peers; trying again", cause);
                    writing.set(false);
                }
            }, MoreExecutors.directExecutor());
        }
    }
}
