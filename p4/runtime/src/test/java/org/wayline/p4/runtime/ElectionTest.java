/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.Status;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import p4.v1.P4RuntimeOuterClass.MasterArbitrationUpdate;
import p4.v1.P4RuntimeOuterClass.Uint128;

class ElectionTest {
    private final BlockingQueue<Uint128> bids = new LinkedBlockingQueue<>();
    private final BlockingQueue<Boolean> announced = new LinkedBlockingQueue<>();
    private final Election controller = new Election(false, bids::add, announced::add);

    @Test
    void outbidsAVisitorThatOverstays() throws InterruptedException {
        var visitor = new Election(true, id -> { }, primary -> { }).id();
        answer(Status.Code.OK, controller.id());
        answer(Status.Code.ALREADY_EXISTS, visitor);
        assertThat(bids).isEmpty();

        var bid = bids.poll(30, TimeUnit.SECONDS);
        assertThat(bid).isNotNull();
        assertThat(bid.getLow()).isGreaterThan(visitor.getLow());
    }

    @Test
    void concedesToAnotherController() throws InterruptedException {
        answer(Status.Code.OK, controller.id());
        answer(Status.Code.ALREADY_EXISTS, Uint128.newBuilder().setLow(controller.id().getLow() + 1).build());

        assertThat(announced.poll(30, TimeUnit.SECONDS)).isFalse();
        assertThat(bids).isEmpty();
    }

    private void answer(Status.Code code, Uint128 primary) {
        var update = MasterArbitrationUpdate.newBuilder().setElectionId(primary);
        update.getStatusBuilder().setCode(code.value());
        controller.answered(update.build());
    }
}
