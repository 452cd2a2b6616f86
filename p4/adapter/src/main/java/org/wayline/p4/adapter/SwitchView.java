/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.p4.adapter.device.Condition;
import org.wayline.p4.adapter.device.Registration;
import org.wayline.p4.adapter.sense.Wire;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.DropReason;

/**
 * A switch as the operator sees it.
 *
 * @param registration what is in force for it
 * @param condition its state
 * @param drops the packets that it has dropped, by {@link DropReason#index()}, if they have been read
 * @param wires the links that leave it
 */
public record SwitchView(Registration registration, Condition condition, Optional<Map<Integer, Count>> drops,
        List<Wire> wires) {
    public SwitchView {
        wires = List.copyOf(wires);
    }
}
