/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.opendaylight.mdsal.common.api.LogicalDatastoreType.CONFIGURATION;

import com.google.common.util.concurrent.FluentFuture;
import com.google.common.util.concurrent.SettableFuture;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.binding.api.WriteTransaction;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.wayline.controller.network.StoreException;
import org.wayline.controller.yang.datastore.Tenure;
import org.wayline.controller.yang.model.NetworkModel;

class TenureTest extends OnDatastores {
    @Test
    void aFormerWriterIsRefusedByTheDatastoreAndLearnsOfIt() {
        var former = new Tenure(broker);
        var ended = new AtomicBoolean();
        former.whenEnded(() -> ended.set(true));
        var old = former.claim(CONFIGURATION);
        old.commit(create("before"));
        assertThat(ended).isFalse();

        var next = new Tenure(broker).claim(CONFIGURATION);
        assertThatThrownBy(() -> old.commit(create("late"))).hasMessageContaining("stopped writing");
        next.commit(create("after"));
        assertThat(ended).isTrue();
        assertThat(store.names()).containsExactlyInAnyOrder("before", "after");
    }

    @Test
    void aCommitThatTheNextClaimOvertakesIsRefused() {
        var old = new Tenure(broker).claim(CONFIGURATION);
        assertThatThrownBy(() -> old.commit(create("late").andThen(writing -> new Tenure(broker).claim(CONFIGURATION))))
            .isInstanceOf(StoreException.class);
        assertThat(store.names()).isEmpty();
    }

    @Test
    void theWritersOfTwoNetworksDoNotConflict() {
        var writer = new Tenure(broker).claim(CONFIGURATION);
        writer.commit(create("first"));
        // Each attempt is overtaken, so a conflict would outlast the retries.
        writer.commit(create("outer").andThen(writing -> writer.commit(create("inner"))));
        assertThat(store.names()).containsExactlyInAnyOrder("first", "outer", "inner");
    }

    @Test
    void endingFreesAWriterThatWaitsForTheDatastore() {
        var silent = mock(DataBroker.class);
        var writing = mock(WriteTransaction.class);
        doReturn(writing).when(silent).newWriteOnlyTransaction();
        doReturn(FluentFuture.from(SettableFuture.create())).when(writing).commit();
        var tenure = new Tenure(silent);
        var claim = CompletableFuture.runAsync(() -> tenure.claim(CONFIGURATION));
        verify(writing, timeout(60_000)).commit();

        tenure.end();
        assertThatThrownBy(() -> claim.get(1, TimeUnit.MINUTES)).hasMessageContaining("stopped writing");
    }

    private static Consumer<WriteOperations> create(String network) {
        return writing -> writing.merge(CONFIGURATION, NetworkModel.path(network),
            new NetworkBuilder().setName(new EntryName(network)).build());
    }
}
