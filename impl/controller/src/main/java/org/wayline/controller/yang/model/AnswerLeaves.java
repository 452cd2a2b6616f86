/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Answer;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.ConstraintType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.OutcomeType;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.result.Outcome;

/** An outcome as the grouping {@code answer}, from which the output of each RPC copies its leaves. */
final class AnswerLeaves implements Answer {
    private final Optional<Outcome.NoPath<?>> refusal;

    AnswerLeaves(Outcome<?> outcome) {
        refusal = outcome instanceof Outcome.NoPath<?> none ? Optional.of(none) : Optional.empty();
    }

    @Override
    public Class<Answer> implementedInterface() {
        return Answer.class;
    }

    @Override
    public OutcomeType getOutcome() {
        return refusal.isPresent() ? OutcomeType.NoPath : OutcomeType.Found;
    }

    @Override
    public String getReason() {
        return refusal.map(Outcome.NoPath::reason).orElse(null);
    }

    @Override
    public ConstraintType getBindingConstraint() {
        return refusal.map(none -> Values.convert(none.binding(), ConstraintType.class)).orElse(null);
    }

    @Override
    public Uint64 getNearestValue() {
        return refusal.map(none -> Values.leaf(none.nearest(), Uint64::valueOf)).orElse(null);
    }
}
