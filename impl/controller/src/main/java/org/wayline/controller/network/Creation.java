/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.Optional;
import org.wayline.api.intent.IntentState;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.Plan;

/**
 * The answer to a create.
 *
 * @param outcome the path, or why there is none
 * @param state the intent's state; empty if the request was not stored
 */
public record Creation(Outcome<Plan> outcome, Optional<IntentState> state) {
    /**
     * How to create.
     *
     * @param keepTrying whether to store an intent that has no path now
     * @param replace whether to change an intent of the same name that asks for something else
     */
    public record Options(boolean keepTrying, boolean replace) {
    }
}
