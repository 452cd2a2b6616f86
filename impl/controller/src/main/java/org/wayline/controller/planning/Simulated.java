/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.List;
import java.util.Optional;

/**
 * The result of a simulation.
 *
 * @param present the network as it is
 * @param changed the network after the planned change, if there is one
 * @param failureCount the number of failures that were simulated
 * @param failures the worst of them, worst first
 * @param warnings what it left out or assumed
 * @param withLoads whether the operator asked for every link's load
 */
public record Simulated(Impact present, Optional<Impact> changed, int failureCount, List<Impact> failures,
        List<String> warnings, boolean withLoads) {
    public Simulated {
        failures = List.copyOf(failures);
        warnings = List.copyOf(warnings);
    }
}
