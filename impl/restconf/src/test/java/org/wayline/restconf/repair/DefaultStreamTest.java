/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.RETURNS_MOCKS;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.CommitInfo;
import org.opendaylight.mdsal.common.api.OptimisticLockFailedException;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteTransaction;
import org.opendaylight.mdsal.dom.api.DOMNotificationService;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.netconf.databind.DatabindProvider;
import org.opendaylight.restconf.server.mdsal.MdsalRestconfStreamRegistry;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.util.concurrent.FluentFutures;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;

/** OpenDaylight's own registry of streams, on a datastore that refuses the second write. */
class DefaultStreamTest {
    private final EffectiveModelContext schema = mock(EffectiveModelContext.class, RETURNS_MOCKS);

    @Test
    void streamThatAConflictDroppedComesBackAndThenStays() {
        var repair = new DefaultStream(() -> schema);
        try (var registry = new MdsalRestconfStreamRegistry(conflictingBroker(), mock(DOMNotificationService.class),
                schemas(), uri -> uri, mock(DatabindProvider.class))) {
            assertThat(registry.lookupStream("NETCONF")).as("the fault").isNull();

            repair.check(registry);
            var stream = registry.lookupStream("NETCONF");
            assertThat(stream).isNotNull();

            repair.check(registry);
            assertThat(registry.lookupStream("NETCONF")).as("its subscribers are left alone").isSameAs(stream);
        }
    }

    private static DOMDataBroker conflictingBroker() {
        var write = mock(DOMDataTreeWriteTransaction.class, RETURNS_MOCKS);
        doReturn(CommitInfo.emptyFluentFuture(),
            FluentFutures.immediateFailedFluentFuture(new OptimisticLockFailedException("conflict")),
            CommitInfo.emptyFluentFuture()).when(write).commit();
        var broker = mock(DOMDataBroker.class, RETURNS_MOCKS);
        doReturn(write).when(broker).newWriteOnlyTransaction();
        doReturn(null).when(broker).extension(any());
        return broker;
    }

    /** Tells a new listener the present schema at once, as the real service does. */
    private DOMSchemaService schemas() {
        var schemas = mock(DOMSchemaService.class);
        doReturn(schema).when(schemas).getGlobalContext();
        doAnswer(call -> {
            call.<Consumer<EffectiveModelContext>>getArgument(0).accept(schema);
            return (Registration) () -> { };
        }).when(schemas).registerSchemaContextListener(any());
        return schemas;
    }
}
