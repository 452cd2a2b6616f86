/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.console;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.karaf.shell.support.CommandException;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.wayline.api.Names;

/** The networks in force at one moment, by name. */
final class Holdings {
    private static final long TIMEOUT_SECONDS = 30;

    private final SortedMap<String, Network> networks = new TreeMap<>();

    private Holdings(Optional<Networks> read) {
        read.ifPresent(all -> all.nonnullNetwork().forEach((key, one) -> networks.put(key.getName().getValue(), one)));
    }

    static Holdings read(DataBroker broker) throws CommandException {
        try (var reading = broker.newReadOnlyTransaction()) {
            return new Holdings(reading.read(LogicalDatastoreType.OPERATIONAL,
                DataObjectIdentifier.builder(Networks.class).build()).get(TIMEOUT_SECONDS, TimeUnit.SECONDS));
        } catch (ExecutionException | TimeoutException e) {
            throw new CommandException("the datastore did not answer", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandException("interrupted", e);
        }
    }

    Set<String> names() {
        return networks.keySet();
    }

    Collection<Network> all() {
        return networks.values();
    }

    Network named(String name) throws CommandException {
        if (!networks.containsKey(name)) {
            throw new CommandException(Text.harmless(Names.unknown("network", name, "network", names()).getMessage()));
        }
        return networks.get(name);
    }
}
