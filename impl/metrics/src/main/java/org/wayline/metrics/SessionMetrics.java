/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.metrics;

import io.prometheus.metrics.model.snapshots.Labels;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.BgpLs;
import org.opendaylight.yang.gen.v1.urn.wayline.bgp.ls.rev261221.bgp.ls.Peer;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.Openflow;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.P4;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4.Switch;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.Pcep;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.Router;
import org.opendaylight.yangtools.binding.EnumTypeObject;

/** The sessions with devices. A protocol whose feature is not installed has no state, and counts as having none. */
final class SessionMetrics {
    private static final String UP = "up";

    private SessionMetrics() {
    }

    static void addOpenFlow(Families out, Optional<Openflow> state) {
        add(out, "openflow", Stream.of(UP),
            state.map(root -> root.nonnullSensing().nonnullConnectedSwitch()).orElse(Map.of()).values().stream()
                .collect(Collectors.toMap(device -> device.getId(), device -> UP)));
    }

    static void addPcep(Families out, Optional<Pcep> state) {
        add(out, "pcep", Router.State.values(), state.map(Pcep::nonnullRouter), Router::getAddress, Router::getState);
    }

    static void addBgpLs(Families out, Optional<BgpLs> state) {
        add(out, "bgp-ls", Peer.State.values(), state.map(BgpLs::nonnullPeer),
            peer -> peer.getAddress().stringValue(), Peer::getState);
    }

    static void addP4(Families out, Optional<P4> state) {
        add(out, "p4", Switch.State.values(), state.map(P4::nonnullSwitch), device -> device.getName().getValue(),
            Switch::getState);
    }

    private static <K, P, S extends EnumTypeObject> void add(Families out, String protocol, S[] states,
            Optional<Map<K, P>> peers, Function<P, String> name, Function<P, S> state) {
        add(out, protocol, Stream.of(states).map(EnumTypeObject::getName), peers.orElse(Map.of()).values().stream()
            .collect(Collectors.toMap(name, peer -> state.apply(peer).getName())));
    }

    private static void add(Families out, String protocol, Stream<String> states, Map<String, String> stateOfPeer) {
        var labels = Labels.of("protocol", protocol);
        states.forEach(state -> out.gauge("sessions", "The number of sessions with devices.",
            labels.add("state", state), Collections.frequency(stateOfPeer.values(), state)));
        stateOfPeer.forEach((peer, state) -> out.flag("session_up", "Whether the session with the device is up.",
            labels.add("peer", peer), UP.equals(state)));
    }
}
