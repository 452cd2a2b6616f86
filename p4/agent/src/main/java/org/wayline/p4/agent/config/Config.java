/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.config;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.engine.distributed.Settings;
import org.wayline.p4.agent.wire.NodeId;
import org.wayline.p4.pipeline.Mode;
import org.wayline.p4.runtime.Target;
import org.wayline.p4.status.Secret;

/**
 * All that an agent is told.
 *
 * @param statusKey what a controller must know to read the tables; without it, none can
 * @param device the switch, which a node without policies does not need
 */
public record Config(NodeId node, InetSocketAddress listen, Secret key, Optional<Secret> statusKey, Settings settings,
        Map<NodeId, InetSocketAddress> neighbours, Optional<Target> device, Mode mode, List<Policy> policies) {
    public Config {
        neighbours = Map.copyOf(neighbours);
        policies = List.copyOf(policies);
    }
}
