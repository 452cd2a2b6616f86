/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.List;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Effects;
import org.wayline.api.intent.IntentId;
import org.wayline.controller.intent.Plan;

/** A plan as the grouping {@code effects}, from which the output of each RPC copies its leaves. */
record EffectLeaves(Plan plan) implements Effects {
    @Override
    public Class<Effects> implementedInterface() {
        return Effects.class;
    }

    @Override
    public Boolean getProvenOptimal() {
        return plan.proven().orElse(null);
    }

    @Override
    public List<String> getRerouted() {
        return Values.leafList(plan.moves().stream().map(move -> move.id().name()).toList());
    }

    @Override
    public List<String> getPreempted() {
        return Values.leafList(plan.preempted().stream().map(IntentId::name).toList());
    }
}
