/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;
import org.wayline.api.request.TrafficClass;
import org.wayline.openflow.forwarding.table.Action;
import org.wayline.openflow.forwarding.table.Meter;

/**
 * One version of an intent on the switches: all but the flows that steer traffic into it.
 *
 * @param deployment what it was compiled from
 * @param paths the entries that must be in place before traffic enters
 * @param backups the entries of the detours, without which the paths still work
 * @param meter the meter at the ingress
 * @param entrances how each kind of packet enters
 * @param labelDepth the most labels that a packet carries
 * @param turns the flows that take a chain's packets back from routers; like the ingress, they serve one version
 */
public record Program(Deployment deployment, List<Placed> paths, List<Placed> backups, Optional<Meter> meter,
        List<Entrance> entrances, int labelDepth, List<Placed> turns) {
    public Program {
        paths = List.copyOf(paths);
        backups = List.copyOf(backups);
        entrances = List.copyOf(entrances);
        turns = List.copyOf(turns);
    }

    /** Returns the switches where an intent's traffic enters. */
    public static List<String> ingresses(Deployment deployment) {
        return deployment.chain().filter(ChainWay::symmetric).isEmpty() ? List.of(deployment.source())
            : Stream.of(deployment.source(), deployment.destination()).distinct().toList();
    }

    public Stream<Placed> entries() {
        return Stream.of(paths.stream(), backups.stream(),
            meter.stream().map(entry -> new Placed(deployment.source(), entry))).flatMap(Function.identity());
    }

    /** What the ingress does to the packets of one class and EtherType. No action means that they are there already. */
    public record Entrance(Optional<TrafficClass> trafficClass, int etherType, List<Action> actions, boolean back) {
        public Entrance {
            actions = List.copyOf(actions);
        }
    }
}
