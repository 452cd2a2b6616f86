/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.console;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.IntentStatus;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.KindType;
import org.opendaylight.yangtools.binding.Augmentation;

/** What all kinds of intent have in common. Each kind is a list that its own model adds to a network. */
record IntentRow(String kind, String name, String from, String to, String state, String reason) {
    static Stream<IntentRow> of(Network network) {
        var lsps = org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.Network1.class;
        return Stream.of(
            entries(network, org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.Network1.class,
                added -> added.nonnullSrPolicy())
                .map(sr -> row(KindType.SrPolicy, sr.getName(), sr.getHeadend(), sr.getEndpoint(), sr)),
            entries(network, lsps, added -> added.nonnullLsp())
                .map(lsp -> row(KindType.Lsp, lsp.getName(), lsp.getSource(), lsp.getDestination(), lsp)),
            entries(network, lsps, added -> added.nonnullRouterLsp())
                .map(lsp -> row(KindType.RouterLsp, lsp.getName(), lsp.getSource(), lsp.getDestination(), lsp)),
            entries(network, org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.Network1.class,
                added -> added.nonnullQosPolicy())
                .map(qos -> row(KindType.QosPolicy, qos.getName(), qos.getSource(), qos.getDestination(), qos)),
            entries(network, org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.Network1.class,
                added -> added.nonnullServiceChain())
                .map(sfc -> row(KindType.ServiceChain, sfc.getName(), sfc.getSource(), sfc.getDestination(), sfc)))
            .flatMap(Function.identity());
    }

    private static <A extends Augmentation<Network>, T> Stream<T> entries(Network network, Class<A> model,
            Function<A, Map<?, T>> list) {
        return Stream.ofNullable(network.augmentation(model)).flatMap(added -> list.apply(added).values().stream());
    }

    private static IntentRow row(KindType kind, EntryName name, String from, String to, IntentStatus status) {
        var state = status.getState();
        return new IntentRow(kind.getName(), name.getValue(), from, to, state == null ? "" : state.getName(),
            status.getReason());
    }
}
