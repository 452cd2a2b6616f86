/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.program;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Uri;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.GroupActionCaseBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.OutputActionCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.OutputActionCaseBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.PopMplsActionCaseBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.PushMplsActionCaseBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.SetFieldCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.SetFieldCaseBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.group.action._case.GroupActionBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.output.action._case.OutputActionBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.pop.mpls.action._case.PopMplsActionBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.push.mpls.action._case.PushMplsActionBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.action.set.field._case.SetFieldBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.list.ActionBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.list.ActionKey;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.ethernet.match.fields.EthernetDestinationBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.ethernet.match.fields.EthernetSourceBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.EthernetMatchBuilder;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.openflow.forwarding.table.Action;
import org.wayline.openflow.forwarding.table.Match;

/** Actions in OpenFlowPlugin's terms. */
final class Actions {
    private Actions() {
    }

    static Map<ActionKey, org.opendaylight.yang.gen.v1.urn.opendaylight.action.types.rev131112.action.list.Action> of(
            List<Action> actions) {
        return IntStream.range(0, actions.size()).mapToObj(order -> of(actions.get(order)).setOrder(order).build())
            .collect(BindingMap.toOrderedMap());
    }

    private static ActionBuilder of(Action action) {
        return new ActionBuilder().setAction(switch (action) {
            case Action.Output output -> output(Long.toString(output.port()));
            case Action.Return back -> output("IN_PORT");
            case Action.ToController copy -> output("CONTROLLER");
            case Action.ToGroup next -> new GroupActionCaseBuilder()
                .setGroupAction(new GroupActionBuilder().setGroupId(Uint32.valueOf(next.group().value())).build())
                .build();
            case Action.PushLabel push -> new PushMplsActionCaseBuilder()
                .setPushMplsAction(new PushMplsActionBuilder().setEthernetType(Uint16.valueOf(Match.MPLS)).build())
                .build();
            case Action.SetLabel set -> new SetFieldCaseBuilder()
                .setSetField(new SetFieldBuilder().setProtocolMatchFields(Matches.label(set.label())).build()).build();
            case Action.SetSource set -> setField(new EthernetMatchBuilder()
                .setEthernetSource(new EthernetSourceBuilder().setAddress(Matches.mac(set.mac())).build()));
            case Action.SetDestination set -> setField(new EthernetMatchBuilder()
                .setEthernetDestination(new EthernetDestinationBuilder().setAddress(Matches.mac(set.mac())).build()));
            case Action.PopLabel pop -> new PopMplsActionCaseBuilder()
                .setPopMplsAction(new PopMplsActionBuilder().setEthernetType(Uint16.valueOf(pop.etherType())).build())
                .build();
        });
    }

    private static SetFieldCase setField(EthernetMatchBuilder address) {
        return new SetFieldCaseBuilder().setSetField(new SetFieldBuilder().setEthernetMatch(address.build()).build())
            .build();
    }

    /** The largest length asks for the whole packet, unbuffered. */
    private static OutputActionCase output(String port) {
        return new OutputActionCaseBuilder().setOutputAction(
            new OutputActionBuilder().setOutputNodeConnector(new Uri(port)).setMaxLength(Uint16.MAX_VALUE).build())
            .build();
    }
}
