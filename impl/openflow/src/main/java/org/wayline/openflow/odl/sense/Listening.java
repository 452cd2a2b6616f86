/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.sense;

import java.util.concurrent.ExecutionException;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.OptimisticLockFailedException;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IetfInetUtil;
import org.opendaylight.yang.gen.v1.urn.opendaylight.openflow.config.rev140630.TransportProtocol;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.openflow._switch.connection.config.rev160506.SwitchConnectionConfig;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.openflow._switch.connection.config.rev160506.SwitchConnectionConfigBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.openflow._switch.connection.config.rev160506.SwitchConnectionConfigKey;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;

/**
 * Tells OpenFlowPlugin where to listen. Its own files are read once in a datastore's life and know no variables, so
 * they could not move the port with the others.
 */
public final class Listening {
    private static final Logger LOG = LoggerFactory.getLogger(Listening.class);
    private static final SwitchConnectionConfigKey KEY =
        new SwitchConnectionConfigKey("openflow-switch-connection-provider-default-impl");
    private static final DataObjectIdentifier<SwitchConnectionConfig> PATH =
        DataObjectIdentifier.builder(SwitchConnectionConfig.class, KEY).build();

    private final DataBroker broker;
    private final String address;
    private final int port;

    /** An empty address leaves OpenFlowPlugin's configuration alone. */
    public Listening(DataBroker broker, String address, int port) {
        this.broker = broker;
        this.address = address.strip();
        this.port = port;
    }

    /** Sets the address and the port, and keeps the rest, such as TLS. */
    public void apply() throws ExecutionException, InterruptedException {
        if (address.isEmpty()) {
            return;
        }
        InvalidInputException.checkRange("listen-port", port, 1, 65_535);
        var host = IetfInetUtil.ipAddressFor(Prefix.parseAddress(address));
        var transaction = broker.newReadWriteTransaction();
        var present = transaction.read(LogicalDatastoreType.CONFIGURATION, PATH).get();
        var wanted = present.map(SwitchConnectionConfigBuilder::new)
            .orElseGet(() -> new SwitchConnectionConfigBuilder().withKey(KEY)
                .setTransportProtocol(TransportProtocol.TCP))
            .setAddress(host).setPort(Uint16.valueOf(port)).build();
        // Any write restarts the listener, and drops every switch.
        if (present.filter(wanted::equals).isPresent()) {
            transaction.cancel();
        } else {
            transaction.put(LogicalDatastoreType.CONFIGURATION, PATH, wanted);
            try {
                transaction.commit().get();
            } catch (ExecutionException e) {
                // The members of a cluster share this setting, and may boot at the same moment.
                if (!(e.getCause() instanceof OptimisticLockFailedException)) {
                    throw e;
                }
                LOG.info("Another member has just set where OpenFlow listens");
                return;
            }
        }
        LOG.info("OpenFlow will listen on {} port {} once OpenDaylight has booted", address, port);
    }
}
