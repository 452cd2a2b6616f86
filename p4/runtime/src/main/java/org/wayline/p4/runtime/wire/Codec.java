/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime.wire;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Match;
import org.wayline.p4.pipeline.Table;
import p4.config.v1.P4InfoOuterClass.MatchField;
import p4.v1.P4RuntimeOuterClass.CloneSessionEntry;
import p4.v1.P4RuntimeOuterClass.Entity;
import p4.v1.P4RuntimeOuterClass.FieldMatch;
import p4.v1.P4RuntimeOuterClass.PacketMetadata;
import p4.v1.P4RuntimeOuterClass.TableEntry;

/** Turns entries into messages and back. Whether a value fits its field is for the switch to say. */
public final class Codec {
    private Codec() {
    }

    /** Returns a number's canonical bytes: no leading zero, but never none. */
    public static ByteString bytes(BigInteger number) {
        var bytes = ByteString.copyFrom(number.toByteArray());
        return bytes.size() > 1 && bytes.byteAt(0) == 0 ? bytes.substring(1) : bytes;
    }

    public static BigInteger number(ByteString bytes) {
        return new BigInteger(1, bytes.toByteArray());
    }

    /** Returns the port as the one field that the headers of packet-in and packet-out have. */
    public static PacketMetadata portMetadata(int port) {
        return PacketMetadata.newBuilder().setMetadataId(1).setValue(bytes(BigInteger.valueOf(port))).build();
    }

    /** Returns the entity that asks for all of a table. */
    public static Entity wildcard(Table table) {
        return table == Table.CLONE_SESSIONS ? cloneSession(CloneSessionEntry.newBuilder())
            : Entity.newBuilder().setTableEntry(
                TableEntry.newBuilder().setTableId(Schema.table(table).getPreamble().getId())).build();
    }

    public static Entity encode(Entry entry) {
        var fields = entry.key().fields();
        if (entry.table() == Table.CLONE_SESSIONS) {
            var session = CloneSessionEntry.newBuilder().setSessionId(fields.get("session").value().intValue());
            entry.parameters().values().forEach(port -> session.addReplicasBuilder().setEgressPort(port.intValue()));
            return cloneSession(session);
        }
        var table = Schema.table(entry.table());
        var message = TableEntry.newBuilder().setTableId(table.getPreamble().getId())
            .setPriority(entry.key().priority());
        table.getMatchFieldsList().stream().filter(field -> fields.containsKey(field.getName()))
            .forEach(field -> message.addMatch(encodeMatch(field, fields.get(field.getName()))));
        var action = Schema.action(entry.action());
        var call = message.getActionBuilder().getActionBuilder().setActionId(action.getPreamble().getId());
        action.getParamsList().stream().filter(parameter -> entry.parameters().containsKey(parameter.getName()))
            .forEach(parameter -> call.addParamsBuilder().setParamId(parameter.getId())
                .setValue(bytes(entry.parameters().get(parameter.getName()))));
        if (message.getMatchCount() != fields.size() || call.getParamsCount() != entry.parameters().size()) {
            throw Schema.unknown("place for all fields and parameters of " + entry);
        }
        return Entity.newBuilder().setTableEntry(message).build();
    }

    public static Entry decode(Entity entity) {
        if (entity.hasPacketReplicationEngineEntry()) {
            var session = entity.getPacketReplicationEngineEntry().getCloneSessionEntry();
            // A session with no or several replicas is not ours, and must differ from every one that is.
            return Entries.cloneSession(session.getSessionId(),
                session.getReplicasCount() == 1 ? session.getReplicas(0).getEgressPort() : 0);
        }
        var call = entity.getTableEntry().getAction().getAction();
        var action = Schema.action(call.getActionId());
        var parameters = new HashMap<String, BigInteger>();
        for (var parameter : call.getParamsList()) {
            var info = action.getParamsList().stream().filter(known -> known.getId() == parameter.getParamId())
                .findAny().orElseThrow(() -> Schema.unknown("parameter " + parameter.getParamId()));
            parameters.put(info.getName(), number(parameter.getValue()));
        }
        return new Entry(decodeKey(entity.getTableEntry()), action.getPreamble().getAlias(), parameters);
    }

    public static Key decodeKey(TableEntry message) {
        var table = Schema.table(message.getTableId());
        var fields = new HashMap<String, Match>();
        for (var match : message.getMatchList()) {
            var field = table.getMatchFieldsList().stream().filter(known -> known.getId() == match.getFieldId())
                .findAny().orElseThrow(() -> Schema.unknown("field " + match.getFieldId()));
            int width = field.getBitwidth();
            fields.put(field.getName(), switch (field.getMatchType()) {
                case EXACT -> Match.prefix(number(match.getExact().getValue()), width, width);
                case LPM -> Match.prefix(number(match.getLpm().getValue()), match.getLpm().getPrefixLen(), width);
                default -> new Match(number(match.getTernary().getValue()), number(match.getTernary().getMask()));
            });
        }
        return new Key(Table.valueOf(table.getPreamble().getAlias().toUpperCase(Locale.ROOT)), fields,
            message.getPriority());
    }

    private static FieldMatch encodeMatch(MatchField field, Match match) {
        var message = FieldMatch.newBuilder().setFieldId(field.getId());
        var value = bytes(match.value());
        switch (field.getMatchType()) {
            case EXACT -> message.getExactBuilder().setValue(value);
            case LPM -> message.getLpmBuilder().setValue(value).setPrefixLen(match.mask().bitCount());
            default -> message.getTernaryBuilder().setValue(value).setMask(bytes(match.mask()));
        }
        return message.build();
    }

    private static Entity cloneSession(CloneSessionEntry.Builder session) {
        var entity = Entity.newBuilder();
        entity.getPacketReplicationEngineEntryBuilder().setCloneSessionEntry(session);
        return entity.build();
    }
}
