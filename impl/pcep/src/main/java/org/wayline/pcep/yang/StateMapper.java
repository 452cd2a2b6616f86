/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.yang;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.stream.Collectors;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.Router;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.RouterBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.router.CapabilitiesBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.router.Lsp;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.router.LspBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.router.Request;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.router.RequestBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Kbps;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.network.Link;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.Setup;
import org.wayline.pcep.driver.Overview;

/** A router's state as the YANG model has it. */
final class StateMapper {
    private StateMapper() {
    }

    static Router router(Overview.Router router) {
        var builder = new RouterBuilder().setAddress(router.address()).setNetwork(router.network().orElse(null))
            .setNode(router.node().orElse(null)).setState(Router.State.ofName(yangName(router.state())))
            .setReason(router.reason()).setSince(time(router.since())).setLastError(router.lastError().orElse(null))
            .setLspCount(Uint32.valueOf(router.lsps().size()))
            .setRequest(router.requests().stream().map(StateMapper::request).collect(BindingMap.toOrderedMap()));
        router.capabilities().ifPresent(announced -> builder.setCapabilities(capabilities(announced).build()));
        router.sidLimit().ifPresent(
            limit -> builder.setSidLimit(Uint16.valueOf(limit.sids())).setSidLimitSource(limit.source()));
        var names = new HashSet<String>();
        // A router should not use a name twice, but nothing stops it.
        return builder.setLsp(router.lsps().stream()
            .map(lsp -> lsp(lsp, names.add(lsp.name()) ? lsp.name() : lsp.name() + " #" + lsp.report().plspId()))
            .collect(Collectors.toMap(Lsp::key, lsp -> lsp, (first, second) -> first, LinkedHashMap::new))).build();
    }

    private static CapabilitiesBuilder capabilities(Capabilities announced) {
        var builder = new CapabilitiesBuilder().setStateful(announced.stateful()).setUpdate(announced.updates())
            .setInitiate(announced.initiates()).setSegmentRouting(announced.setups().contains(Setup.SR))
            .setRsvpTe(announced.setups().contains(Setup.RSVP_TE)).setPolicyAssociation(announced.policyAssociation())
            .setKeepaliveS(Uint16.valueOf(announced.keepaliveSeconds()))
            .setDeadTimerS(Uint16.valueOf(announced.deadSeconds()));
        announced.sidDepth().ifPresent(depth -> builder.setMaxSids(Uint16.valueOf(depth)));
        return builder;
    }

    private static Lsp lsp(Overview.Lsp lsp, String name) {
        var report = lsp.report();
        var builder = new LspBuilder().setName(name).setPlspId(Uint32.valueOf(report.plspId()))
            .setOwner(lsp.ours() ? Lsp.Owner.Wayline : Lsp.Owner.Router).setDelegated(report.delegated())
            .setOperational(Lsp.Operational.ofName(yangName(report.operational())))
            .setDestination(lsp.destination().orElse(null))
            .setLabel(lsp.labels().isEmpty() ? null : lsp.labels().stream().map(Uint32::valueOf).toList())
            .setHop(lsp.hops().isEmpty() ? null : lsp.hops()).setBandwidthKbps(kbps(report.needs().bandwidthKbps()));
        report.color().ifPresent(color -> builder.setColor(Uint32.valueOf(color)));
        return builder.build();
    }

    private static Request request(Overview.Request request) {
        return new RequestBuilder().setNumber(Uint64.valueOf(request.number())).setTime(time(request.time()))
            .setSource(request.source()).setDestination(request.destination())
            .setBandwidthKbps(kbps(request.bandwidthKbps())).setFound(request.found()).setAnswer(request.answer())
            .build();
    }

    private static Kbps kbps(long value) {
        return new Kbps(Uint64.valueOf(Math.clamp(value, 0, Link.MAX_KBPS)));
    }

    private static DateAndTime time(Instant instant) {
        return new DateAndTime(Instant.ofEpochSecond(instant.getEpochSecond()).toString());
    }

    private static String yangName(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
