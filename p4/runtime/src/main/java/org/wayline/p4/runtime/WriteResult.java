/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import java.util.List;

/**
 * What became of a write, which can succeed in part.
 *
 * @param applied the changes that the switch made
 * @param refused those that it did not
 */
public record WriteResult(List<Change> applied, List<Refusal> refused) {
    /**
     * A change that the switch did not make.
     *
     * @param change the change
     * @param code the name of the gRPC status, such as {@code RESOURCE_EXHAUSTED}
     * @param reason a sentence that names the entry and the cause
     */
    public record Refusal(Change change, String code, String reason) {
    }

    public WriteResult {
        applied = List.copyOf(applied);
        refused = List.copyOf(refused);
    }

    public boolean isComplete() {
        return refused.isEmpty();
    }
}
