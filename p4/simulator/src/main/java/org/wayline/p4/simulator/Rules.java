/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import com.google.protobuf.ByteString;
import io.grpc.Status;
import org.wayline.api.InvalidInputException;
import org.wayline.p4.runtime.wire.Codec;
import org.wayline.p4.runtime.wire.Schema;
import p4.config.v1.P4InfoOuterClass.ActionRef;
import p4.config.v1.P4InfoOuterClass.MatchField;
import p4.v1.P4RuntimeOuterClass.FieldMatch;
import p4.v1.P4RuntimeOuterClass.TableEntry;

/** Holds a table entry against the P4Info as BMv2 does, and gives it the canonical form in which it is read back. */
final class Rules {
    private Rules() {
    }

    /** Returns the entry without its action. */
    static TableEntry key(TableEntry entry) {
        var table = Schema.table(entry.getTableId());
        var key = TableEntry.newBuilder().setTableId(entry.getTableId()).setPriority(entry.getPriority());
        boolean ternary = false;
        for (var field : table.getMatchFieldsList()) {
            var match = entry.getMatchList().stream().filter(given -> given.getFieldId() == field.getId()).findAny();
            require(match.isPresent() || field.getMatchType() != MatchField.MatchType.EXACT, "a field is missing");
            match.ifPresent(given -> key.addMatch(match(field, given)));
            ternary |= field.getMatchType() == MatchField.MatchType.TERNARY;
        }
        require(key.getMatchCount() == entry.getMatchCount(), "a field is unknown or repeated");
        require(ternary ? entry.getPriority() > 0 : entry.getPriority() == 0, "only a ternary key has a priority");
        return key.build();
    }

    /** Returns the entry with its action. */
    static TableEntry whole(TableEntry entry) {
        var given = entry.getAction().getAction();
        require(Schema.table(entry.getTableId()).getActionRefsList().stream().anyMatch(
            allowed -> allowed.getId() == given.getActionId()), "the table has no such action");
        if (Schema.table(entry.getTableId()).getActionRefsList().stream().anyMatch(
                allowed -> allowed.getId() == given.getActionId()
                    && allowed.getScope() == ActionRef.Scope.DEFAULT_ONLY)) {
            throw Status.PERMISSION_DENIED.withDescription("the action is only a default").asRuntimeException();
        }
        var parameters = Schema.action(given.getActionId()).getParamsList();
        require(parameters.size() == given.getParamsCount(), "the number of parameters is wrong");
        var whole = key(entry).toBuilder();
        var call = whole.getActionBuilder().getActionBuilder().setActionId(given.getActionId());
        for (var parameter : parameters) {
            var value = given.getParamsList().stream().filter(one -> one.getParamId() == parameter.getId()).findAny();
            require(value.isPresent(), "a parameter is missing");
            call.addParamsBuilder().setParamId(parameter.getId())
                .setValue(canonical(value.orElseThrow().getValue(), parameter.getBitwidth()));
        }
        return whole.build();
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InvalidInputException(otherwise);
        }
    }

    private static FieldMatch match(MatchField field, FieldMatch given) {
        require(given.getFieldMatchTypeCase().name().equals(field.getMatchType().name()), "the match type is wrong");
        int width = field.getBitwidth();
        var match = given.toBuilder();
        if (given.hasExact()) {
            match.getExactBuilder().setValue(canonical(given.getExact().getValue(), width));
        } else if (given.hasLpm()) {
            int length = given.getLpm().getPrefixLen();
            var value = Codec.number(given.getLpm().getValue());
            require(length > 0 && length <= width, "a prefix is too long, or of length 0 and not left out");
            require(value.signum() == 0 || value.getLowestSetBit() >= width - length, "a prefix has host bits");
            match.getLpmBuilder().setValue(canonical(given.getLpm().getValue(), width));
        } else {
            var ternary = given.getTernary();
            var mask = Codec.number(ternary.getMask());
            require(mask.signum() != 0, "a mask is 0 and not left out");
            require(Codec.number(ternary.getValue()).andNot(mask).signum() == 0, "a value has bits outside its mask");
            match.getTernaryBuilder().setValue(canonical(ternary.getValue(), width))
                .setMask(canonical(ternary.getMask(), width));
        }
        return match.build();
    }

    private static ByteString canonical(ByteString bytes, int width) {
        var number = Codec.number(bytes);
        require(!bytes.isEmpty() && number.bitLength() <= width, "a value does not fit " + width + " bits");
        return Codec.bytes(number);
    }
}
