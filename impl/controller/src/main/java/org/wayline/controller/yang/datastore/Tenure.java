/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.datastore;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.Fence;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.FenceBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.fence.Term;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.fence.TermBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.fence.TermKey;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.fence.term.Held;
import org.opendaylight.yang.gen.v1.urn.wayline.cluster.rev261221.fence.term.HeldBuilder;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;

/**
 * One writer's right to the datastores.
 *
 * <p>An election is not enough: a deposed writer may not know yet, and the datastore's client sends a commit again for
 * minutes. So a writer first replaces the entry in the fence with its own, and each of its commits writes below that
 * entry. The datastore itself then refuses whatever comes after the next writer's claim.
 */
public final class Tenure {
    private static final DataObjectIdentifier<Fence> FENCE = DataObjectIdentifier.builder(Fence.class).build();
    private static final Held HELD = new HeldBuilder().build();

    private final TermKey key = new TermKey(UUID.randomUUID().toString());
    private final DataObjectIdentifier<Held> held = FENCE.toBuilder().child(Term.class, key).child(Held.class).build();
    private final CompletableFuture<Tenure> ended = new CompletableFuture<>();
    private final DataBroker broker;

    public Tenure(DataBroker broker) {
        this.broker = broker;
    }

    /** Shuts every earlier writer out of a datastore, and returns the transactions with which to write to it. */
    public Transactions claim(LogicalDatastoreType store) {
        var plain = new Transactions(broker, this, writing -> { }, () -> { });
        plain.commit(writing -> writing.put(store, FENCE,
            new FenceBuilder().setTerm(Map.of(key, new TermBuilder().withKey(key).setHeld(HELD).build())).build()));
        // Merges do not conflict with each other, so the writers of different networks do not either.
        return new Transactions(broker, this, writing -> writing.merge(store, held, HELD), () -> {
            if (plain.read(store, held).isEmpty()) {
                end();
            }
        });
    }

    /** Makes every transaction fail at once, also those that are waiting. Any thread may call this. */
    public void end() {
        ended.complete(this);
    }

    public void whenEnded(Runnable listener) {
        ended.thenRun(listener);
    }

    boolean hasEnded() {
        return ended.isDone();
    }
}
