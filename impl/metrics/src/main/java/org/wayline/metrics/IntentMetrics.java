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
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.GetStatisticsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.get.statistics.output.MoveCountKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.KindType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.StateType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.WithState;
import org.opendaylight.yangtools.binding.Augmentation;

/** Counts of a network's intents and their moves. Zeros are sent too, so that an alert sees the first of each. */
final class IntentMetrics {
    private IntentMetrics() {
    }

    static void add(Families out, Network network, Optional<GetStatisticsOutput> statistics) {
        for (var kind : KindType.values()) {
            var labels = Labels.of("network", network.getName().getValue(), "kind", kind.getName());
            var states = intents(network, kind).values().stream().map(WithState::getState).toList();
            for (var state : StateType.values()) {
                out.gauge("intents", "The number of intents.", labels.add("state", state.getName()),
                    Collections.frequency(states, state));
            }
            statistics.ifPresent(known -> {
                var count = known.nonnullMoveCount().get(new MoveCountKey(kind, network.getName()));
                out.counter("intent_moves", "How often an existing intent got another path.", labels,
                    count == null ? 0 : count.getMoves().doubleValue());
            });
        }
    }

    // Each module calls its augmentation Network1.
    private static Map<?, ? extends WithState> intents(Network network, KindType kind) {
        return switch (kind) {
            case SrPolicy -> list(network, org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.Network1.class,
                part -> part.nonnullSrPolicy());
            case Lsp -> list(network, org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.Network1.class,
                part -> part.nonnullLsp());
            case RouterLsp -> list(network, org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.Network1.class,
                part -> part.nonnullRouterLsp());
            case QosPolicy -> list(network, org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.Network1.class,
                part -> part.nonnullQosPolicy());
            case ServiceChain -> list(network, org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.Network1.class,
                part -> part.nonnullServiceChain());
        };
    }

    private static <A extends Augmentation<Network>> Map<?, ? extends WithState> list(Network network, Class<A> type,
            Function<A, Map<?, ? extends WithState>> list) {
        var part = network.augmentation(type);
        return part == null ? Map.of() : list.apply(part);
    }
}
