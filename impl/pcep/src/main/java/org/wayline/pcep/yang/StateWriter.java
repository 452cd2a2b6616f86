/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.yang;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.Pcep;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.PcepBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.Router;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.RouterKey;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.wayline.pcep.driver.Overview;

/** Keeps the overview in the operational datastore. Only the routers that changed are written. */
final class StateWriter {
    private static final DataObjectIdentifier<Pcep> ROOT = DataObjectIdentifier.builder(Pcep.class).build();

    private final DataBroker broker;
    private Optional<Pcep> writtenRoot = Optional.empty();
    private Map<String, Overview.Router> written = Map.of();

    StateWriter(DataBroker broker) {
        this.broker = broker;
    }

    /** Returns once the datastore has it. After a failure, the next call writes everything. */
    void write(Overview overview, List<String> moreWarnings) throws ExecutionException, InterruptedException {
        var warnings = Stream.concat(overview.warnings().stream(), moreWarnings.stream()).distinct().toList();
        var root = new PcepBuilder().setBackend(overview.backend().orElse(null))
            .setWarning(warnings.isEmpty() ? null : warnings).build();
        boolean whole = !writtenRoot.equals(Optional.of(root));
        var before = whole ? Map.<String, Overview.Router>of() : written;
        var now = overview.routers().stream()
            .collect(Collectors.toMap(Overview.Router::address, router -> router, (first, second) -> first));
        var changed = now.values().stream().filter(router -> !router.equals(before.get(router.address())))
            .map(StateMapper::router).toList();
        var gone = before.keySet().stream().filter(address -> !now.containsKey(address)).toList();
        if (!whole && changed.isEmpty() && gone.isEmpty()) {
            return;
        }
        writtenRoot = Optional.empty();
        var transaction = broker.newWriteOnlyTransaction();
        if (whole) {
            transaction.put(LogicalDatastoreType.OPERATIONAL, ROOT, root);
        }
        gone.forEach(address -> transaction.delete(LogicalDatastoreType.OPERATIONAL, path(address)));
        changed.forEach(router -> transaction.put(LogicalDatastoreType.OPERATIONAL, path(router.getAddress()), router));
        transaction.commit().get();
        writtenRoot = Optional.of(root);
        written = now;
    }

    private static DataObjectIdentifier<Router> path(String address) {
        return DataObjectIdentifier.builder(Pcep.class).child(Router.class, new RouterKey(address)).build();
    }
}
