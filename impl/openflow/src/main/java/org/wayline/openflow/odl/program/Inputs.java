/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.program;

import java.util.ArrayList;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.service.rev130819.AddFlowInput;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.service.rev130819.AddFlowInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.service.rev130819.RemoveFlowInput;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.service.rev130819.RemoveFlowInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.FlowCookie;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.FlowModFlags;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.flow.InstructionsBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.flow.MatchBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.instruction.instruction.ApplyActionsCaseBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.instruction.instruction.GoToTableCaseBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.instruction.instruction.MeterCaseBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.instruction.instruction.apply.actions._case.ApplyActionsBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.instruction.instruction.go.to.table._case.GoToTableBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.instruction.instruction.meter._case.MeterBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.instruction.list.InstructionBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.service.rev130918.AddGroupInput;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.service.rev130918.AddGroupInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.service.rev130918.RemoveGroupInput;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.service.rev130918.RemoveGroupInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.types.rev131018.BucketId;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.types.rev131018.GroupId;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.types.rev131018.GroupTypes;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.types.rev131018.group.BucketsBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.group.types.rev131018.group.buckets.BucketBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.NodeRef;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.service.rev130918.AddMeterInput;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.service.rev130918.AddMeterInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.service.rev130918.RemoveMeterInput;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.service.rev130918.RemoveMeterInputBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.types.rev130918.BandId;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.types.rev130918.MeterBandType;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.types.rev130918.MeterFlags;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.types.rev130918.MeterId;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.types.rev130918.band.type.band.type.DropBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.types.rev130918.meter.MeterBandHeadersBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.types.rev130918.meter.meter.band.headers.MeterBandHeaderBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.meter.types.rev130918.meter.meter.band.headers.meter.band.header.MeterBandTypesBuilder;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Group;
import org.wayline.openflow.forwarding.table.Meter;

/** Entries as the inputs of OpenFlowPlugin's RPCs. */
final class Inputs {
    /** A flow that replaces another would otherwise inherit its counters. */
    private static final FlowModFlags RESET_COUNTERS = new FlowModFlags(false, false, false, true, false);
    private static final MeterFlags KBPS_WITH_BURST = new MeterFlags(true, true, false, true);
    private static final MeterBandType DROP = new MeterBandType(true, false, false);

    private Inputs() {
    }

    static FlowCookie cookie(long bits) {
        return new FlowCookie(Uint64.fromLongBits(bits));
    }

    static AddFlowInput add(NodeRef node, Flow flow) {
        var steps = new ArrayList<InstructionBuilder>();
        flow.meter().ifPresent(meter -> steps.add(new InstructionBuilder().setInstruction(
            new MeterCaseBuilder().setMeter(new MeterBuilder().setMeterId(meterId(meter)).build()).build())));
        if (!flow.actions().isEmpty()) {
            steps.add(new InstructionBuilder().setInstruction(new ApplyActionsCaseBuilder()
                .setApplyActions(new ApplyActionsBuilder().setAction(Actions.of(flow.actions())).build()).build()));
        }
        flow.next().ifPresent(next -> steps.add(new InstructionBuilder().setInstruction(new GoToTableCaseBuilder()
            .setGoToTable(new GoToTableBuilder().setTableId(Uint8.valueOf(next.number())).build()).build())));
        return new AddFlowInputBuilder().setNode(node).setTableId(Uint8.valueOf(flow.table().number()))
            .setPriority(Uint16.valueOf(flow.priority())).setCookie(cookie(flow.id().value())).setFlags(RESET_COUNTERS)
            .setMatch(Matches.of(flow.match()).build())
            .setInstructions(new InstructionsBuilder().setInstruction(IntStream.range(0, steps.size())
                .mapToObj(order -> steps.get(order).setOrder(order).build()).collect(BindingMap.toOrderedMap()))
                .build())
            .build();
    }

    static AddGroupInput add(NodeRef node, Group group) {
        var type = switch (group.type()) {
            case SELECT -> GroupTypes.GroupSelect;
            case FAST_FAILOVER -> GroupTypes.GroupFf;
            case INDIRECT -> GroupTypes.GroupIndirect;
        };
        var buckets = IntStream.range(0, group.buckets().size()).mapToObj(index -> {
            var bucket = group.buckets().get(index);
            var builder = new BucketBuilder().setBucketId(new BucketId(Uint32.valueOf(index)))
                .setWeight(Uint16.valueOf(bucket.weight())).setAction(Actions.of(bucket.actions()));
            bucket.watchedPort().ifPresent(port -> builder.setWatchPort(Uint32.valueOf(port)));
            return builder.build();
        }).collect(BindingMap.toOrderedMap());
        return new AddGroupInputBuilder().setNode(node).setGroupId(groupId(group.id())).setGroupType(type)
            .setBuckets(new BucketsBuilder().setBucket(buckets).build()).build();
    }

    static AddMeterInput add(NodeRef node, Meter meter) {
        var band = new MeterBandHeaderBuilder().setBandId(new BandId(Uint32.ZERO))
            .setMeterBandTypes(new MeterBandTypesBuilder().setFlags(DROP).build())
            .setBandType(new DropBuilder().setDropRate(Uint32.valueOf(meter.rateKbps()))
                .setDropBurstSize(Uint32.valueOf(meter.burstKbits())).build())
            .build();
        return new AddMeterInputBuilder().setNode(node).setMeterId(meterId(meter.id())).setFlags(KBPS_WITH_BURST)
            .setMeterBandHeaders(new MeterBandHeadersBuilder().setMeterBandHeader(BindingMap.of(band)).build()).build();
    }

    /** Removes by the whole cookie, from any table, and so can hit neither a foreign flow nor this one's successor. */
    static RemoveFlowInput removeFlow(NodeRef node, EntryId id) {
        return new RemoveFlowInputBuilder().setNode(node).setTableId(Uint8.MAX_VALUE).setCookie(cookie(id.value()))
            .setCookieMask(cookie(-1)).setMatch(new MatchBuilder().build()).build();
    }

    static RemoveGroupInput removeGroup(NodeRef node, EntryId id) {
        return new RemoveGroupInputBuilder().setNode(node).setGroupId(groupId(id)).setGroupType(GroupTypes.GroupAll)
            .build();
    }

    static RemoveMeterInput removeMeter(NodeRef node, EntryId id) {
        return new RemoveMeterInputBuilder().setNode(node).setMeterId(meterId(id)).build();
    }

    private static GroupId groupId(EntryId id) {
        return new GroupId(Uint32.valueOf(id.value()));
    }

    private static MeterId meterId(EntryId id) {
        return new MeterId(Uint32.valueOf(id.value()));
    }
}
