/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.odl.agents;

import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.Agent;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.AgentBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.agent.Tables;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.agent.TablesBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.agent.tables.Destination;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.agent.tables.DestinationBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.agent.tables.Neighbour;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.agent.tables.NeighbourBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.agent.tables.Policy;
import org.opendaylight.yang.gen.v1.urn.wayline.agent.rev261221.agents.agent.tables.PolicyBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Microseconds;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.p4.status.Status;

/** Turns a reading into the model's entry. */
final class StateMapper {
    private StateMapper() {
    }

    static Agent agent(Watch.Reading reading) {
        // The operational datastore demands the mandatory leaves too.
        return new AgentBuilder().setName(new EntryName(reading.source().name()))
            .setAddress(reading.source().address()).setKeyFile(reading.source().keyFile())
            .setState(reading.tables().isPresent() ? Agent.State.Up : Agent.State.Silent)
            .setReason(reading.fault().orElse(null))
            .setLastHeard(reading.heard().map(time -> new DateAndTime(time.truncatedTo(ChronoUnit.SECONDS).toString()))
                .orElse(null))
            .setTables(reading.tables().map(StateMapper::tables).orElse(null)).build();
    }

    static Tables tables(Status status) {
        return new TablesBuilder().setLocator(status.locator()).setSwitchState(status.switchState())
            .setRejectedDatagrams(Uint64.valueOf(status.rejected()))
            .setNeighbour(index(status.neighbours().stream().map(StateMapper::neighbour), Neighbour::key))
            .setDestination(index(status.table().stream().map(StateMapper::destination), Destination::key))
            .setPolicy(index(status.policies().stream().map(StateMapper::policy), Policy::key)).build();
    }

    private static Neighbour neighbour(Status.Peer peer) {
        return new NeighbourBuilder().setName(peer.name()).setAddress(peer.address()).setUp(peer.up())
            .setDelayUs(peer.up() ? micros(peer.delayMicros()) : null).build();
    }

    private static Destination destination(Status.Destination row) {
        return new DestinationBuilder().setName(row.name()).setBand(Uint8.valueOf(row.band()))
            .setWaypoint(row.waypoints()).setDelayUs(micros(row.delayMicros()))
            .setPenalty(Uint16.valueOf(row.penalty())).setSuppressed(row.suppressed()).build();
    }

    private static Policy policy(Status.Steering row) {
        var policy = new PolicyBuilder().setName(row.name()).setEndpoint(row.destination())
            .setTargetUs(micros(row.targetMicros())).setInstalled(row.installed());
        return row.waypoints().isEmpty() ? policy.setResult(Policy.Result.NoPlan).build()
            : policy.setResult(row.delayMicros() <= row.targetMicros() ? Policy.Result.Met : Policy.Result.Missed)
                .setWaypoint(row.waypoints()).setDelayUs(micros(row.delayMicros())).build();
    }

    private static Microseconds micros(long value) {
        return new Microseconds(Uint32.saturatedOf(value));
    }

    /** A node that was given a new locator is in the table twice, until the old one has aged. */
    private static <K, V> Map<K, V> index(Stream<V> entries, Function<V, K> key) {
        return entries.collect(Collectors.toMap(key, entry -> entry, (first, second) -> first));
    }
}
