/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Demand;
import org.wayline.controller.intent.Rehearsal;

/**
 * All that planning reads of a network at one moment.
 *
 * @param books its intents
 * @param observed what its source last said, if it is live
 * @param imported the demands of its file
 * @param edited the demands that the operator configured, by id
 * @param faults why other configured demands are unusable
 */
public record Survey(Rehearsal books, Optional<Observation> observed, List<Demand> imported,
        Map<String, DemandSetting> edited, List<String> faults) {
    public Survey {
        imported = List.copyOf(imported);
        edited = Map.copyOf(edited);
        faults = List.copyOf(faults);
    }
}
