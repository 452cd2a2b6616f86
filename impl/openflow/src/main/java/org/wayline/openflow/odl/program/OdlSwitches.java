/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.program;

import com.google.common.util.concurrent.FutureCallback;
import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.MoreExecutors;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.api.RpcService;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetFlowStatistics;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetFlowStatisticsInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetGroupStatistics;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetGroupStatisticsInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetMeterStatistics;
import org.opendaylight.yang.gen.v1.urn.opendaylight.direct.statistics.rev160511.GetMeterStatisticsInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.service.rev130819.AddFlow;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.service.rev130819.RemoveFlow;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.statistics.rev130819.flow.and.statistics.map.list.FlowAndStatisticsMapList;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.transaction.rev150304.SendBarrier;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.transaction.rev150304.SendBarrierInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.flow.MatchBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.service.rev130918.AddGroup;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.service.rev130918.RemoveGroup;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.NodeId;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.NodeRef;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.Nodes;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.nodes.Node;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.nodes.NodeKey;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.service.rev130918.AddMeter;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.service.rev130918.RemoveMeter;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.openflow.forwarding.table.Entry;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Group;
import org.wayline.openflow.forwarding.table.HeldFlow;
import org.wayline.openflow.forwarding.table.Meter;
import org.wayline.openflow.forwarding.table.Switches;
import org.wayline.openflow.forwarding.table.Table;

/** The switches, reached by routed RPCs, and so from any member of a cluster. */
public final class OdlSwitches implements Switches {
    private static final long TIMEOUT_SECONDS = 10;

    private final GetFlowStatistics getFlows;
    private final GetGroupStatistics getGroups;
    private final GetMeterStatistics getMeters;
    private final AddFlow addFlow;
    private final AddGroup addGroup;
    private final AddMeter addMeter;
    private final RemoveFlow removeFlow;
    private final RemoveGroup removeGroup;
    private final RemoveMeter removeMeter;
    private final SendBarrier sendBarrier;

    public OdlSwitches(RpcService rpcs) {
        getFlows = rpcs.getRpc(GetFlowStatistics.class);
        getGroups = rpcs.getRpc(GetGroupStatistics.class);
        getMeters = rpcs.getRpc(GetMeterStatistics.class);
        addFlow = rpcs.getRpc(AddFlow.class);
        addGroup = rpcs.getRpc(AddGroup.class);
        addMeter = rpcs.getRpc(AddMeter.class);
        removeFlow = rpcs.getRpc(RemoveFlow.class);
        removeGroup = rpcs.getRpc(RemoveGroup.class);
        removeMeter = rpcs.getRpc(RemoveMeter.class);
        sendBarrier = rpcs.getRpc(SendBarrier.class);
    }

    @Override
    public CompletableFuture<List<HeldFlow>> flows(String switchId, long cookie, long mask) {
        return list(switchId, new GetFlowStatisticsInputBuilder().setCookie(Inputs.cookie(cookie))
            .setCookieMask(Inputs.cookie(mask))).thenApply(flows -> flows.stream().map(flow ->
                new HeldFlow(idOf(flow), Matches.sender(flow), flow.getByteCount().getValue().longValue(), age(flow)))
                .filter(flow -> flow.id().isOurs()).toList());
    }

    @Override
    public CompletableFuture<List<EntryId>> groupsAndMeters(String switchId) {
        var node = node(switchId);
        var groups = optional(getGroups.invoke(
            new GetGroupStatisticsInputBuilder().setNode(node).setStoreStats(false).build()));
        var meters = optional(getMeters.invoke(
            new GetMeterStatisticsInputBuilder().setNode(node).setStoreStats(false).build()));
        return groups.thenCombine(meters, (groupList, meterList) -> Stream.concat(
            groupList.stream().flatMap(output -> output.nonnullGroupStats().values().stream())
                .map(group -> new EntryId(EntryId.Kind.GROUP, group.getGroupId().getValue().toJava())),
            meterList.stream().flatMap(output -> output.nonnullMeterStats().values().stream())
                .map(meter -> new EntryId(EntryId.Kind.METER, meter.getMeterId().getValue().toJava()))).toList());
    }

    @Override
    public CompletableFuture<Boolean> hasForeignFlow(String switchId, int maxPriority) {
        return list(switchId, new GetFlowStatisticsInputBuilder().setTableId(Uint8.valueOf(Table.ENTRY.number())))
            .thenApply(flows -> flows.stream()
                .anyMatch(flow -> !idOf(flow).isOurs() && flow.getPriority().toJava() <= maxPriority));
    }

    @Override
    public CompletableFuture<Map<EntryId, String>> write(String switchId, List<Entry> added, List<EntryId> removed) {
        var node = node(switchId);
        var answers = new HashMap<EntryId, CompletableFuture<Optional<String>>>();
        added.forEach(entry -> answers.put(entry.id(), switch (entry) {
            case Flow flow -> refusal(addFlow.invoke(Inputs.add(node, flow)));
            case Group group -> refusal(addGroup.invoke(Inputs.add(node, group)));
            case Meter meter -> refusal(addMeter.invoke(Inputs.add(node, meter)));
        }));
        removed.forEach(id -> answers.put(id, switch (id.kind()) {
            case FLOW -> refusal(removeFlow.invoke(Inputs.removeFlow(node, id)));
            case GROUP -> refusal(removeGroup.invoke(Inputs.removeGroup(node, id)));
            case METER -> refusal(removeMeter.invoke(Inputs.removeMeter(node, id)));
        }));
        var barrier = answer(sendBarrier.invoke(new SendBarrierInputBuilder().setNode(node).build()))
            .thenAccept(OdlSwitches::require);
        return CompletableFuture.allOf(answers.values().toArray(CompletableFuture<?>[]::new))
            .thenCombine(barrier, (written, confirmed) -> {
                var refused = new HashMap<EntryId, String>();
                answers.forEach((id, answer) -> answer.join().ifPresent(cause -> refused.put(id, cause)));
                return refused;
            });
    }

    private CompletableFuture<List<FlowAndStatisticsMapList>> list(String switchId,
            GetFlowStatisticsInputBuilder filter) {
        return answer(getFlows.invoke(
            filter.setNode(node(switchId)).setStoreStats(false).setMatch(new MatchBuilder().build()).build()))
            .thenApply(result -> require(result).nonnullFlowAndStatisticsMapList());
    }

    /** The nanoseconds are optional, and all ones where a switch lacks them. */
    static Duration age(FlowAndStatisticsMapList flow) {
        var nanos = flow.getDuration().getNanosecond().getValue();
        return Duration.ofSeconds(flow.getDuration().getSecond().getValue().toJava(),
            Uint32.MAX_VALUE.equals(nanos) ? 0 : nanos.toJava());
    }

    private static EntryId idOf(FlowAndStatisticsMapList flow) {
        return new EntryId(EntryId.Kind.FLOW, flow.getCookie().getValue().longValue());
    }

    private static NodeRef node(String switchId) {
        return new NodeRef(
            DataObjectIdentifier.builder(Nodes.class).child(Node.class, new NodeKey(new NodeId(switchId))).build());
    }

    /** Returns the output of a request that a switch need not support. */
    private static <T> CompletableFuture<Optional<T>> optional(ListenableFuture<RpcResult<T>> call) {
        return answer(call).thenApply(result ->
            Refusals.of(result).isPresent() ? Optional.empty() : Optional.of(require(result)));
    }

    private static <T> CompletableFuture<Optional<String>> refusal(ListenableFuture<RpcResult<T>> call) {
        return answer(call).thenApply(result -> {
            var refusal = Refusals.of(result);
            if (refusal.isEmpty()) {
                require(result);
            }
            return refusal;
        });
    }

    private static <T> T require(RpcResult<T> result) {
        if (!result.isSuccessful()) {
            throw new IllegalStateException("the request failed: " + result.getErrors());
        }
        return result.getResult();
    }

    private static <T> CompletableFuture<T> answer(ListenableFuture<T> call) {
        var answer = new CompletableFuture<T>();
        Futures.addCallback(call, new FutureCallback<T>() {
            @Override
            public void onSuccess(T result) {
                answer.complete(result);
            }

            @Override
            public void onFailure(Throwable cause) {
                answer.completeExceptionally(cause);
            }
        }, MoreExecutors.directExecutor());
        return answer.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }
}
