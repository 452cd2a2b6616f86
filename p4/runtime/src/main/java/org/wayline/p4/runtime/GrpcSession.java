/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.wayline.api.InvalidInputException;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.Counter;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Pipeline;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.wire.Codec;
import org.wayline.p4.runtime.wire.Schema;
import p4.v1.P4RuntimeGrpc;
import p4.v1.P4RuntimeOuterClass.CounterData;
import p4.v1.P4RuntimeOuterClass.CounterEntry;
import p4.v1.P4RuntimeOuterClass.Entity;
import p4.v1.P4RuntimeOuterClass.GetForwardingPipelineConfigRequest;
import p4.v1.P4RuntimeOuterClass.ReadRequest;
import p4.v1.P4RuntimeOuterClass.SetForwardingPipelineConfigRequest;
import p4.v1.P4RuntimeOuterClass.Update;
import p4.v1.P4RuntimeOuterClass.WriteRequest;

/** A session over gRPC. */
final class GrpcSession implements Session {
    private static final long COOKIE = Pipeline.cookie();
    /** How often a call is made again after another client's visit has got in its way. */
    private static final int RETRIES = 10;

    private final Connection connection;
    private final SwitchStream stream;
    private final Election election;
    private final boolean visitor;

    private GrpcSession(Target target, Listener listener, boolean visitor) throws SwitchException {
        this.visitor = visitor;
        connection = new Connection(target);
        stream = new SwitchStream(connection, listener, visitor);
        election = stream.election();
    }

    static Session open(Target target, Listener listener) throws SwitchException {
        var session = new GrpcSession(target, listener, false);
        session.stream.start();
        return session;
    }

    static WriteResult visit(Target target, Set<Table> owned, Collection<Entry> wanted) throws SwitchException {
        try (var session = new GrpcSession(target, new Listener() { }, true)) {
            if (!session.runsOurPipeline()) {
                throw session.connection.failure(SwitchException.Kind.NO_PIPELINE,
                    "does not run Wayline's pipeline, which the controller loads", null);
            }
            var changes = session.differences(owned, wanted);
            var batches = new Batches(changes, session::send);
            if (!changes.isEmpty()) {
                session.stream.start();
            }
            return batches.write();
        }
    }

    @Override
    public boolean isPrimary() {
        return election.isPrimary();
    }

    @Override
    public boolean ensurePipeline() throws SwitchException {
        if (runsOurPipeline()) {
            return false;
        }
        var request = SetForwardingPipelineConfigRequest.newBuilder().setDeviceId(connection.deviceId())
            .setAction(SetForwardingPipelineConfigRequest.Action.VERIFY_AND_COMMIT);
        request.getConfigBuilder().setP4Info(Schema.P4_INFO)
            .setP4DeviceConfig(ByteString.copyFrom(Pipeline.deviceConfig())).getCookieBuilder().setCookie(COOKIE);
        try {
            asPrimary(stub -> stub.setForwardingPipelineConfig(request.setElectionId(election.id()).build()));
            return true;
        } catch (SwitchException e) {
            // BMv2 lets a client arbitrate for any device id, and objects only here.
            throw e.kind() != SwitchException.Kind.REFUSED ? e : new SwitchException(e.kind(), e.getMessage()
                + "; check that it is BMv2, and that its device id is " + Long.toUnsignedString(connection.deviceId()),
                e);
        }
    }

    @Override
    public List<Entry> read(Set<Table> tables) throws SwitchException {
        var entities = fetch(tables.stream().sorted().map(Codec::wildcard).toList());
        try {
            return entities.stream().map(Codec::decode).toList();
        } catch (InvalidInputException e) {
            throw connection.failure(SwitchException.Kind.NO_PIPELINE, "holds a foreign entry: " + e.getMessage(), e);
        }
    }

    @Override
    public WriteResult reconcile(Set<Table> owned, Collection<Entry> wanted) throws SwitchException {
        return write(differences(owned, wanted));
    }

    @Override
    public WriteResult write(Collection<Change> changes) throws SwitchException {
        return new Batches(changes, this::send).write();
    }

    @Override
    public Map<Integer, Count> counters(Counter counter) throws SwitchException {
        var all = CounterEntry.newBuilder().setCounterId(Schema.counter(counter).getPreamble().getId());
        var counts = new TreeMap<Integer, Count>();
        for (var entity : fetch(List.of(Entity.newBuilder().setCounterEntry(all).build()))) {
            var cell = entity.getCounterEntry();
            counts.put((int) cell.getIndex().getIndex(), count(cell.getData()));
        }
        counts.values().removeIf(Count.ZERO::equals);
        return counts;
    }

    @Override
    public Map<Key, Count> traffic(Table table) throws SwitchException {
        if (Schema.table(table).getDirectResourceIdsCount() == 0) {
            throw new InvalidInputException("the entries of " + table.alias() + " have no counters");
        }
        var all = Codec.wildcard(table).toBuilder();
        all.getTableEntryBuilder().setCounterData(CounterData.getDefaultInstance());
        var counts = new HashMap<Key, Count>();
        for (var entity : fetch(List.of(all.build()))) {
            counts.put(Codec.decodeKey(entity.getTableEntry()), count(entity.getTableEntry().getCounterData()));
        }
        return counts;
    }

    @Override
    public boolean packetOut(int port, byte[] frame) {
        return stream.packetOut(port, frame);
    }

    @Override
    public void close() {
        stream.close();
    }

    private boolean runsOurPipeline() throws SwitchException {
        var request = GetForwardingPipelineConfigRequest.newBuilder().setDeviceId(connection.deviceId())
            .setResponseType(GetForwardingPipelineConfigRequest.ResponseType.COOKIE_ONLY).build();
        try {
            return connection.call(Connection.DEADLINE, stub -> stub.getForwardingPipelineConfig(request))
                .getConfig().getCookie().getCookie() == COOKIE;
        } catch (SwitchException e) {
            if (e.kind() == SwitchException.Kind.NO_PIPELINE) {
                return false;
            }
            throw e;
        }
    }

    private List<Change> differences(Set<Table> owned, Collection<Entry> wanted) throws SwitchException {
        for (var entry : wanted) {
            if (!owned.contains(entry.table())) {
                throw new InvalidInputException(entry.key() + " is in none of the tables " + owned);
            }
        }
        return Change.between(read(owned), wanted);
    }

    private List<Entity> fetch(List<Entity> patterns) throws SwitchException {
        var request = ReadRequest.newBuilder().setDeviceId(connection.deviceId()).addAllEntities(patterns).build();
        return connection.call(Connection.BULK_DEADLINE, stub -> {
            var entities = new ArrayList<Entity>();
            stub.read(request).forEachRemaining(response -> entities.addAll(response.getEntitiesList()));
            return entities;
        });
    }

    private void send(List<Update> updates) throws SwitchException {
        var request = WriteRequest.newBuilder().setDeviceId(connection.deviceId()).addAllUpdates(updates);
        asPrimary(stub -> stub.write(request.setElectionId(election.id()).build()));
    }

    /** A call that is denied has had no effect, so it is safe to make again. */
    private void asPrimary(Function<P4RuntimeGrpc.P4RuntimeBlockingStub, ?> call) throws SwitchException {
        for (int retries = 0; ; retries++) {
            if (visitor) {
                election.outbid();
            }
            long answers = election.answers();
            try {
                connection.call(Connection.BULK_DEADLINE, call);
                return;
            } catch (SwitchException e) {
                if (e.kind() != SwitchException.Kind.NOT_PRIMARY || retries == RETRIES
                        || !visitor && !(election.isPrimary() && election.awaitPrimary(answers))) {
                    throw e;
                }
            }
        }
    }

    private static Count count(CounterData data) {
        return new Count(data.getPacketCount(), data.getByteCount());
    }
}
