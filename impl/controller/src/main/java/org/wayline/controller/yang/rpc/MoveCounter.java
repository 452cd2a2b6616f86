/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.rpc;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.get.statistics.output.MoveCount;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.get.statistics.output.MoveCountBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.statistics.rev261221.get.statistics.output.MoveCountKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.KindType;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.intent.IntentId;
import org.wayline.controller.network.Change;
import org.wayline.controller.network.IntentView;
import org.wayline.controller.network.NetworkView;
import org.wayline.controller.network.StatePublisher;
import org.wayline.controller.yang.model.Values;

/** Counts the moves of intents that are announced through it. */
final class MoveCounter implements StatePublisher {
    private final Map<MoveCountKey, Long> moves = new ConcurrentHashMap<>();
    private final StatePublisher next;

    MoveCounter(StatePublisher next) {
        this.next = next;
    }

    Map<MoveCountKey, MoveCount> read() {
        return moves.entrySet().stream().map(count -> new MoveCountBuilder().withKey(count.getKey())
            .setMoves(Uint64.valueOf(count.getValue())).build()).collect(BindingMap.toMap());
    }

    @Override
    public void publish(String network, Optional<NetworkView> before, NetworkView after,
            Map<IntentId, Optional<IntentView>> intents) {
        next.publish(network, before, after, intents);
    }

    @Override
    public void withdraw(String network) {
        moves.keySet().removeIf(key -> key.getNetwork().getValue().equals(network));
        next.withdraw(network);
    }

    @Override
    public void announceNetwork(String network, Change change) {
        next.announceNetwork(network, change);
    }

    @Override
    public void announceIntent(String network, IntentId id, Change change, Optional<IntentView> view) {
        if (change == Change.MOVED) {
            moves.merge(new MoveCountKey(Values.convert(id.kind(), KindType.class), new EntryName(network)), 1L,
                Long::sum);
        }
        next.announceIntent(network, id, change, view);
    }
}
