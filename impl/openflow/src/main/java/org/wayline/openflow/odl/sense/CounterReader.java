/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.sense;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.MoreExecutors;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetNodeConnectorStatistics;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetNodeConnectorStatisticsInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetNodeConnectorStatisticsOutput;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetQueueStatistics;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetQueueStatisticsInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetQueueStatisticsOutput;
import org.opendaylight.yang.gen.v1.urn.opendaylight.port.statistics.rev131214.node.connector.statistics.and.port.number.map.NodeConnectorStatisticsAndPortNumberMap;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.openflow.discovery.Event;
import org.wayline.openflow.measurement.PortCounters;

/** Reads a switch's port and queue counters, past the datastore. */
final class CounterReader {
    private static final Logger LOG = LoggerFactory.getLogger(CounterReader.class);
    /** OpenFlow's mark of a counter or an age that the switch lacks is all ones. */
    private static final long NO_AGE = 0xffff_ffffL;

    private final GetNodeConnectorStatistics portStatistics;
    private final GetQueueStatistics queueStatistics;
    private final LongSupplier clock;

    CounterReader(RpcService rpcs, LongSupplier clock) {
        portStatistics = rpcs.getRpc(GetNodeConnectorStatistics.class);
        queueStatistics = rpcs.getRpc(GetQueueStatistics.class);
        this.clock = clock;
    }

    void read(String switchId, Consumer<Event> events) {
        var node = Inventory.switchRef(switchId);
        long askedAt = clock.getAsLong();
        var ports = portStatistics.invoke(
            new GetNodeConnectorStatisticsInputBuilder().setNode(node).setStoreStats(false).build());
        var queues = queueStatistics.invoke(
            new GetQueueStatisticsInputBuilder().setNode(node).setStoreStats(false).build());
        Futures.successfulAsList(ports, queues).addListener(() -> {
            long answeredAt = clock.getAsLong();
            var drops = success(queues).map(RpcResult::getResult).map(CounterReader::queueDrops).orElse(Map.of());
            var counters = new HashMap<Long, PortCounters>();
            success(ports).map(RpcResult::getResult)
                .map(GetNodeConnectorStatisticsOutput::nonnullNodeConnectorStatisticsAndPortNumberMap)
                .orElse(Map.of()).values().forEach(port -> Inventory.number(port.getNodeConnectorId())
                    .ifPresent(number -> counters(port, askedAt, answeredAt, drops.getOrDefault(number, 0L))
                        .ifPresent(reading -> counters.put(number, reading))));
            events.accept(new Event.Counted(switchId, askedAt, counters));
        }, MoreExecutors.directExecutor());
    }

    /** Returns the reply to a call that has ended, if it succeeded. */
    static <T> Optional<RpcResult<T>> success(Future<RpcResult<T>> call) {
        try {
            return Optional.of(Futures.getDone(call)).filter(RpcResult::isSuccessful);
        } catch (ExecutionException | CancellationException e) {
            LOG.debug("A switch did not answer", e);
            return Optional.empty();
        }
    }

    private static Map<Long, Long> queueDrops(GetQueueStatisticsOutput output) {
        var drops = new HashMap<Long, Long>();
        for (var queue : output.nonnullQueueIdAndStatisticsMap().values()) {
            var errors = queue.getTransmissionErrors();
            Inventory.number(queue.getNodeConnectorId())
                .ifPresent(number -> drops.merge(number, errors == null ? 0 : count(errors.getValue()), Long::sum));
        }
        return drops;
    }

    private static Optional<PortCounters> counters(NodeConnectorStatisticsAndPortNumberMap port, long askedAt,
            long answeredAt, long queueDrops) {
        var packets = port.getPackets();
        var bytes = port.getBytes();
        if (packets == null || bytes == null || isMissing(packets.getTransmitted())
                || isMissing(packets.getReceived())) {
            return Optional.empty();
        }
        var duration = port.getDuration();
        long age = duration == null || duration.getSecond() == null ? 0 : duration.getSecond().getValue().toJava();
        // Some switches count a queue's drops on its port too.
        return Optional.of(new PortCounters(askedAt, answeredAt, count(packets.getTransmitted()),
            count(bytes.getTransmitted()), Math.max(queueDrops, count(port.getTransmitDrops())),
            count(packets.getReceived()), age == NO_AGE ? 0 : age));
    }

    private static boolean isMissing(Uint64 counter) {
        return counter == null || Uint64.MAX_VALUE.equals(counter);
    }

    private static long count(Uint64 counter) {
        return isMissing(counter) ? 0 : counter.longValue();
    }
}
