/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.Map;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.IntentStatus;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.StateType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.intent.status.RecentMove;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.intent.status.RecentMoveBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.intent.status.RecentMoveKey;
import org.wayline.controller.network.IntentView;

/** An intent's state as the grouping {@code intent-status}, from which the entry of each kind copies its leaves. */
record StatusLeaves(IntentView view) implements IntentStatus {
    @Override
    public Class<IntentStatus> implementedInterface() {
        return IntentStatus.class;
    }

    @Override
    public StateType getState() {
        return Values.convert(view.state(), StateType.class);
    }

    @Override
    public String getReason() {
        return view.status().reason();
    }

    @Override
    public DateAndTime getSince() {
        return Values.time(view.since());
    }

    @Override
    public Map<RecentMoveKey, RecentMove> getRecentMove() {
        return Values.indexed(view.moves(), (index, move) -> new RecentMoveBuilder().setIndex(index)
            .setTime(Values.time(move.time())).setReason(move.reason()).build());
    }
}
