/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Prefix;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.Counter;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Match;
import org.wayline.p4.pipeline.Mode;
import org.wayline.p4.pipeline.Policies;
import org.wayline.p4.pipeline.Probe;
import org.wayline.p4.pipeline.SegmentList;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Change;
import org.wayline.p4.runtime.Session;
import org.wayline.p4.runtime.SwitchException;
import org.wayline.p4.runtime.Target;
import org.wayline.p4.runtime.Tls;
import org.wayline.p4.runtime.WriteResult;
import org.wayline.p4.runtime.wire.Codec;
import p4.v1.P4RuntimeOuterClass.Entity;
import p4.v1.P4RuntimeOuterClass.TableEntry;

/** What a session can rely on. BMv2 passes it, so the simulated switch that passes it can stand in for BMv2. */
abstract class SwitchContract {
    static final Duration PATIENCE = Duration.ofSeconds(30);
    static final Locator HERE = Locator.ofName("here");
    static final Locator THERE = Locator.ofName("there");
    static final Set<Table> AGENTS = Set.of(Table.AGENT_POLICIES);
    static final Set<Table> ALL = Set.of(Table.values());

    private static final SegmentList PATH = new SegmentList(HERE, 2, List.of(THERE.endX(3), THERE.end()));
    private static final TrafficMatch EVERYTHING = new TrafficMatch(Optional.empty(), Optional.empty(), Set.of(),
        OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
    private static final TrafficMatch NARROW = new TrafficMatch(Optional.of(Prefix.parse("0:1::/32")),
        Optional.of(Prefix.parse("2001:db8::/47")), Set.of(0, 46), OptionalInt.of(6), OptionalInt.of(0),
        OptionalInt.of(65_535));

    private final Events events = new Events();

    /** Starts an empty switch, in place of any that runs, and returns its address. */
    abstract Target start(Optional<Tls> tls) throws Exception;

    @AfterEach
    abstract void stop() throws Exception;

    static List<Entry> agentPolicy(int priority) {
        return Policies.steer(Table.AGENT_POLICIES, NARROW, priority, Mode.ENCAPSULATE, PATH);
    }

    @Test
    void everyKindOfEntryIsReadAsWritten() throws Exception {
        var wanted = new ArrayList<>(List.of(Entries.cloneSession(), Entries.identity(-2), Entries.trunk(254),
            Entries.gateway(1, Prefix.parseAddress("2001:db8::1")), Entries.end(HERE), Entries.endX(HERE, 2),
            Entries.route(Prefix.parse("::/0"), IntStream.range(235, 255).boxed().toList(), -1),
            Entries.locatorRoute(THERE, List.of(2, 3), 0), Entries.toController(Prefix.parse("2001:db8::/61")),
            Entries.host(Prefix.parseAddress("2001:db8::2"), 1, 0x0000ff000001L)));
        wanted.addAll(Policies.steer(Table.POLICIES, NARROW, Policies.priorityOf(NARROW), Mode.INSERT, PATH));
        wanted.addAll(Policies.bypass(Table.POLICIES, EVERYTHING, 1));
        wanted.addAll(agentPolicy(Integer.MAX_VALUE));
        try (var session = ready(start(Optional.empty()))) {
            assertThat(session.reconcile(ALL, wanted).refused()).isEmpty();
            assertThat(session.read(ALL)).containsExactlyInAnyOrderElementsOf(wanted);
            assertThat(session.reconcile(ALL, wanted).applied()).isEmpty();
            assertThat(session.traffic(Table.AGENT_POLICIES)).isEqualTo(
                agentPolicy(Integer.MAX_VALUE).stream().collect(Collectors.toMap(Entry::key, entry -> Count.ZERO)));

            var result = session.reconcile(Table.ofController(), List.of(Entries.identity(7), Entries.trunk(1)));
            assertThat(result.refused()).isEmpty();
            assertThat(result.applied().subList(0, 2)).containsExactly(
                new Change(Change.Type.MODIFY, Entries.identity(7)), new Change(Change.Type.INSERT, Entries.trunk(1)));
            assertThat(result.applied().stream().skip(2).map(change -> change.entry().table()).toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(session.read(ALL)).hasSize(4).containsAll(agentPolicy(Integer.MAX_VALUE));
        }
    }

    @Test
    void pipelineIsLoadedOnlyIfItDiffers() throws Exception {
        var target = start(Optional.empty());
        try (var session = ready(target)) {
            session.reconcile(ALL, List.of(Entries.trunk(1)));
            assertThat(session.ensurePipeline()).isFalse();
            assertThat(session.read(ALL)).containsExactly(Entries.trunk(1));
            try (var foreign = ForeignController.occupy(target)) {
                foreign.loadPipeline(target.deviceId());
            }
            assertThat(session.ensurePipeline()).isTrue();
            assertThat(session.read(ALL)).isEmpty();
        }
    }

    @Test
    void errorsAreTiedToTheirEntries() throws Exception {
        var routes = IntStream.range(0, 1200)
            .mapToObj(index -> Entries.toController(Prefix.parse("2001:db8:" + index + "::/48"))).toList();
        var tooWide = new Entry(Entries.identity(1).key(), "reflect", Map.of("switch_id", BigInteger.TWO.pow(32)));
        var changes = new ArrayList<>(Change.between(List.of(), routes));
        changes.addAll(List.of(new Change(Change.Type.DELETE, Entries.trunk(9)),
            new Change(Change.Type.MODIFY, Entries.trunk(8)), new Change(Change.Type.INSERT, tooWide)));
        try (var session = ready(start(Optional.empty()))) {
            session.reconcile(ALL, routes.subList(1, routes.size()));
            var result = session.write(changes);
            assertThat(result.applied()).containsExactly(changes.getFirst());
            assertThat(result.refused().stream().collect(Collectors.groupingBy(WriteResult.Refusal::code,
                Collectors.counting()))).isEqualTo(Map.of("ALREADY_EXISTS", 1199L, "NOT_FOUND", 2L,
                    "INVALID_ARGUMENT", 1L));
            assertThat(result.refused().getLast().reason())
                .startsWith("cannot delete trunks {port=9}: it does not exist");
        }
    }

    @Test
    void fullTableTakesAnEntryOnceAnotherHasGone() throws Exception {
        var first = Entries.identity(1);
        var second = new Entry(new Key(Table.IDENTITY, Map.of("stage", Match.exact(3, 8)), 0), first.action(),
            first.parameters());
        try (var session = ready(start(Optional.empty()))) {
            assertThat(session.reconcile(ALL, List.of(first, second)).refused()).singleElement()
                .satisfies(refusal -> assertThat(refusal.reason()).contains("identity {stage=3}", "full"));
            assertThat(session.reconcile(ALL, List.of(second)).refused()).isEmpty();
            assertThat(session.read(ALL)).containsExactly(second);
        }
    }

    @Test
    void malformedEntriesAreRefused() throws Exception {
        var route = Entries.toController(Prefix.parse("2001:db8::/32"));
        var policy = agentPolicy(1).getFirst();
        var wrong = List.of(
            spoil(route, entry -> entry.getMatchBuilder(0).getLpmBuilder().setPrefixLen(16)),
            spoil(route, entry -> entry.getMatchBuilder(0).getLpmBuilder().setPrefixLen(0)),
            spoil(route, entry -> entry.setPriority(1)),
            spoil(route, entry -> entry.setTableId(entry.getTableId() + 1)),
            spoil(route, entry -> entry.getMatchBuilder(0).setFieldId(9)),
            spoil(route, entry -> entry.setAction(Codec.encode(Entries.trunk(1)).getTableEntry().getAction())),
            spoil(Entries.trunk(1), TableEntry.Builder::clearMatch),
            spoil(Entries.trunk(1), entry -> entry.getMatchBuilder(0).getExactBuilder()
                .setValue(Codec.bytes(BigInteger.valueOf(512)))),
            spoil(policy, TableEntry.Builder::clearPriority),
            spoil(policy, entry -> entry.getMatchBuilder(0).getTernaryBuilder().setMask(Codec.bytes(BigInteger.ONE))),
            spoil(policy, entry -> entry.getActionBuilder().getActionBuilder().removeParams(0)));
        var target = start(Optional.empty());
        try (var session = ready(target); var foreign = ForeignController.occupy(target)) {
            for (var entity : wrong) {
                assertThatThrownBy(() -> foreign.insert(target.deviceId(), entity), "%s", entity)
                    .hasMessageStartingWith("UNKNOWN");
            }
            foreign.insert(target.deviceId(), spoil(Entries.trunk(1),
                entry -> entry.getMatchBuilder(0).getExactBuilder().setValue(ByteString.copyFrom(new byte[] {0, 1}))));
            assertThat(session.read(ALL)).containsExactly(Entries.trunk(1));
        }
    }

    @Test
    void packetsOutAreCounted() throws Exception {
        try (var session = ready(start(Optional.empty()))) {
            assertThat(session.packetOut(3, Probe.request(1))).isTrue();
            await().atMost(PATIENCE).until(() -> session.counters(Counter.SENT).containsKey(3));
            assertThat(session.counters(Counter.SENT)).isEqualTo(Map.of(3, new Count(1, 62)));
            assertThat(session.counters(Counter.DROPS)).isEmpty();
        }
    }

    @Test
    void agentWritesWithAndWithoutTheController() throws Exception {
        var target = start(Optional.empty());
        assertFails(SwitchException.Kind.NO_PIPELINE, () -> Session.visit(target, AGENTS, agentPolicy(1)));
        ready(target).close();
        assertThat(Session.visit(target, AGENTS, agentPolicy(1)).applied()).hasSize(2);
        try (var session = Session.open(target, events)) {
            takeTurns(target, session);
            assertThat(events.states()).isEmpty();
        }
    }

    static void takeTurns(Target target, Session controller) throws Exception {
        var agent = new FutureTask<>(() -> {
            for (int round = 2; round <= 10; round++) {
                assertThat(Session.visit(target, AGENTS, agentPolicy(round)).applied()).hasSize(4);
            }
            return agentPolicy(10);
        });
        Thread.ofVirtual().start(agent);
        int round = 0;
        do {
            assertThat(controller.reconcile(Table.ofController(), List.of(Entries.identity(++round))).applied())
                .hasSize(1);
        } while (!agent.isDone());
        assertThat(controller.read(AGENTS)).containsExactlyInAnyOrderElementsOf(agent.get());
    }

    @Test
    void controllerStandsByBehindAnotherPrimary() throws Exception {
        var target = start(Optional.empty());
        try (var session = ready(target)) {
            try (var foreign = ForeignController.occupy(target); var late = Session.open(target, new Events())) {
                assertThat(late.isPrimary()).isFalse();
                await().atMost(PATIENCE).until(() -> events.states().contains("standby"));
                assertFails(SwitchException.Kind.NOT_PRIMARY, () -> session.reconcile(ALL, List.of(Entries.trunk(1))));
                assertThat(session.packetOut(1, Probe.request(1))).isFalse();
                foreign.insert(target.deviceId(), Codec.encode(Entries.trunk(2)));
            }
            await().atMost(PATIENCE).until(() -> events.states().equals(List.of("standby", "primary")));
            assertThat(session.reconcile(ALL, List.of(Entries.trunk(1))).applied()).hasSize(2);
        }
    }

    @Test
    void lossIsToldAndRestartedSwitchIsEmpty() throws Exception {
        var target = start(Optional.empty());
        try (var session = ready(target)) {
            session.reconcile(ALL, List.of(Entries.trunk(1)));
            stop();
            await().atMost(PATIENCE).until(() -> events.states().equals(List.of("UNREACHABLE")));
            assertFails(SwitchException.Kind.UNREACHABLE, () -> session.read(ALL));
        }
        assertFails(SwitchException.Kind.UNREACHABLE, () -> Session.open(target, events));
        try (var session = ready(start(Optional.empty()))) {
            assertThat(session.read(ALL)).isEmpty();
        }
    }

    @Test
    void tlsChecksBothEnds(@TempDir Path folder) throws Exception {
        var server = Certificates.make(folder, "switch", "client");
        var client = Certificates.make(folder, "client", "switch");
        var plain = start(Optional.of(server));
        Function<Tls, Target> with = tls -> Target.parse(plain.address(), plain.deviceId(), Optional.of(tls));
        try (var session = ready(with.apply(client))) {
            assertThat(session.reconcile(ALL, List.of(Entries.trunk(1))).applied()).hasSize(1);
        }
        assertThatThrownBy(() -> Session.open(with.apply(new Tls(server.authority(), client.certificate(),
            client.key())), events)).hasMessageContaining("TLS handshake");
        assertThatThrownBy(() -> Session.open(with.apply(new Tls(client.authority(), Optional.empty(),
            Optional.empty())), events)).hasMessageContaining("TLS");
        assertThatThrownBy(() -> Session.open(with.apply(new Tls(folder.resolve("absent"), Optional.empty(),
            Optional.empty())), events)).hasMessageContaining("absent");
        assertThatThrownBy(() -> Session.open(plain, events)).hasMessageContaining("TLS");
    }

    private Session ready(Target target) throws SwitchException {
        var session = Session.open(target, events);
        assertThat(session.isPrimary()).isTrue();
        assertThat(session.ensurePipeline()).isTrue();
        return session;
    }

    private static Entity spoil(Entry entry, Consumer<TableEntry.Builder> change) {
        var entity = Codec.encode(entry).toBuilder();
        change.accept(entity.getTableEntryBuilder());
        return entity.build();
    }

    private static void assertFails(SwitchException.Kind kind, Callable<?> call) {
        assertThatThrownBy(call::call).isInstanceOfSatisfying(SwitchException.class,
            failure -> assertThat(failure.kind()).isEqualTo(kind));
    }
}
