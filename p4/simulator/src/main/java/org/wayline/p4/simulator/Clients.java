/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import io.grpc.Status;
import io.grpc.stub.StreamObserver;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import p4.v1.P4RuntimeOuterClass.StreamMessageResponse;
import p4.v1.P4RuntimeOuterClass.Uint128;

/** Arbitration among the streams of a switch. The caller serialises access. */
final class Clients {
    private static final Comparator<Uint128> ORDER = Comparator.comparing(Uint128::getHigh, Long::compareUnsigned)
        .thenComparing(Uint128::getLow, Long::compareUnsigned);

    private final NavigableMap<Uint128, StreamObserver<StreamMessageResponse>> streams = new TreeMap<>(ORDER);
    private Uint128 highestEver = Uint128.getDefaultInstance();
    private boolean promoting = true;

    void stopPromoting() {
        promoting = false;
    }

    boolean isPrimary(Uint128 id) {
        return streams.containsKey(id) && id.equals(winningId());
    }

    Optional<StreamObserver<StreamMessageResponse>> primary() {
        return Optional.ofNullable(streams.get(winningId()));
    }

    void bid(StreamObserver<StreamMessageResponse> stream, Uint128 id) {
        if (!stream.equals(streams.getOrDefault(id, stream))) {
            leave(stream);
            stream.onError(Status.INVALID_ARGUMENT.withDescription("the election id is taken").asException());
            return;
        }
        final var before = primary();
        streams.values().remove(stream);
        streams.put(id, stream);
        highestEver = Collections.max(List.of(highestEver, id), ORDER);
        (before.equals(primary()) ? List.of(stream) : streams.values()).forEach(this::answer);
    }

    void leave(StreamObserver<StreamMessageResponse> stream) {
        var before = primary();
        streams.values().remove(stream);
        if (!before.equals(primary())) {
            streams.values().forEach(this::answer);
        }
    }

    private Uint128 winningId() {
        return promoting && !streams.isEmpty() ? streams.lastKey() : highestEver;
    }

    private void answer(StreamObserver<StreamMessageResponse> stream) {
        var code = primary().map(primary -> primary.equals(stream) ? Status.Code.OK : Status.Code.ALREADY_EXISTS)
            .orElse(Status.Code.NOT_FOUND);
        var message = StreamMessageResponse.newBuilder();
        message.getArbitrationBuilder().setElectionId(winningId()).getStatusBuilder().setCode(code.value());
        stream.onNext(message.build());
    }
}
