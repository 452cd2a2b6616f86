/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import io.grpc.Status;
import io.grpc.protobuf.StatusProto;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.wire.Codec;
import p4.v1.P4RuntimeOuterClass;
import p4.v1.P4RuntimeOuterClass.Update;

/** Writes changes in a safe order, and ties each error to its change. */
final class Batches {
    private static final int BATCH = 500;

    /** Sends one write request. */
    interface Sender {
        void send(List<Update> updates) throws SwitchException;
    }

    private final List<Change> applied = new ArrayList<>();
    private final List<WriteResult.Refusal> refused = new ArrayList<>();
    private final Map<Change, Update> updates = new LinkedHashMap<>();
    private final Sender sender;

    /** Encodes all changes, so that none is sent if one cannot be. */
    Batches(Collection<Change> changes, Sender sender) {
        this.sender = sender;
        changes.forEach(change -> updates.put(change, Update.newBuilder()
            .setType(Update.Type.valueOf(change.type().name())).setEntity(Codec.encode(change.entry())).build()));
    }

    WriteResult write() throws SwitchException {
        var tables = List.of(Table.values());
        send(tables, updates.keySet().stream().filter(change -> change.type() != Change.Type.DELETE).toList());
        int before = applied.size();
        send(tables.reversed(),
            updates.keySet().stream().filter(change -> change.type() == Change.Type.DELETE).toList());
        // BMv2 has no code of its own for a full table, so every insertion gets a second try once there is room.
        var relieved = applied.stream().skip(before).map(change -> change.entry().table()).collect(Collectors.toSet());
        var again = refused.stream().map(WriteResult.Refusal::change)
            .filter(change -> change.type() == Change.Type.INSERT && relieved.contains(change.entry().table()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
        refused.removeIf(refusal -> again.contains(refusal.change()));
        send(tables, again);
        return new WriteResult(applied, refused);
    }

    /** A switch may reorder the updates of one request, so no request spans two tables. */
    private void send(List<Table> order, Collection<Change> changes) throws SwitchException {
        for (var table : order) {
            var ofTable = changes.stream().filter(change -> change.entry().table() == table).toList();
            for (int from = 0; from < ofTable.size(); from += BATCH) {
                sendBatch(ofTable.subList(from, Math.min(from + BATCH, ofTable.size())));
            }
        }
    }

    private void sendBatch(List<Change> batch) throws SwitchException {
        try {
            sender.send(batch.stream().map(updates::get).toList());
            applied.addAll(batch);
        } catch (SwitchException e) {
            var errors = errors(e.getCause());
            if (errors.size() != batch.size()) {
                throw e;
            }
            for (int i = 0; i < batch.size(); i++) {
                var code = Status.fromCodeValue(errors.get(i).getCanonicalCode()).getCode();
                if (code == Status.Code.OK) {
                    applied.add(batch.get(i));
                } else {
                    refused.add(refusal(batch.get(i), code, errors.get(i).getMessage()));
                }
            }
        }
    }

    private static List<P4RuntimeOuterClass.Error> errors(Throwable failure) {
        var status = failure == null ? null : StatusProto.fromThrowable(failure);
        var errors = new ArrayList<P4RuntimeOuterClass.Error>();
        try {
            for (var detail : status == null ? List.<Any>of() : status.getDetailsList()) {
                errors.add(detail.unpack(P4RuntimeOuterClass.Error.class));
            }
        } catch (InvalidProtocolBufferException e) {
            return List.of();
        }
        return errors;
    }

    private static WriteResult.Refusal refusal(Change change, Status.Code code, String message) {
        var cause = switch (code) {
            case ALREADY_EXISTS -> "it exists already";
            case NOT_FOUND -> "it does not exist";
            case RESOURCE_EXHAUSTED -> "the table is full";
            case INVALID_ARGUMENT, OUT_OF_RANGE -> "it does not fit the pipeline";
            case UNKNOWN -> change.type() == Change.Type.INSERT ? "the table may be full" : "the switch failed";
            default -> "the switch says " + code;
        };
        return new WriteResult.Refusal(change, code.name(), "cannot " + change.type().name().toLowerCase(Locale.ROOT)
            + " " + change.entry().key() + ": " + cause + (message.isBlank() ? "" : " (" + message + ")"));
    }
}
