/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayline.api.device.Driver;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.ChainSettings;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.ClassProfiles;
import org.wayline.controller.intent.PathIntent;
import org.wayline.controller.network.Creation;
import org.wayline.controller.network.NetworkService;
import org.wayline.controller.network.Overrides;
import org.wayline.controller.network.Services;
import org.wayline.controller.network.Settings;
import org.wayline.controller.network.Threads;

/** On real threads: what hangs holds up nothing else, and a storm meets a bound. The time limit only ends a hang. */
@Tag("faults")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class IsolationTest {
    private static final String HERE = "here";
    private static final String THERE = "there";
    private static final int QUEUE = 10_000;

    private final MemoryStore store = new MemoryStore();
    private final MemoryState state = new MemoryState();
    private final List<Driver> drivers = new CopyOnWriteArrayList<>();
    private final GatedDriver healthy = new GatedDriver("b", "", GatedDriver.Call.UPDATE);
    private final Gate gate = new Gate();
    private final CompletableFuture<NetworkSource.Sink> sink = new CompletableFuture<>();
    private final NetworkSource source = given -> {
        sink.complete(given);
        return () -> { };
    };
    private final NetworkService service = new NetworkService(new Services(store, state, () -> List.copyOf(drivers),
        InstantSource.system(), Threads.pooled(Duration.ofMillis(20))));

    @AfterEach
    void stop() {
        gate.open();
        service.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"ATTACH", "CARRIES", "OUTAGE", "UPDATE"})
    void hangingDriverHoldsUpNoOtherDriverOrNetworkAndCatchesUp(GatedDriver.Call call) throws InterruptedException {
        var stuck = new GatedDriver("a", HERE, call);
        stuck.gate.shut();
        start(stuck, healthy);
        create(HERE, "first", "a", 1).join();
        stuck.gate.awaitArrival();

        create(HERE, "beside", "b", 1).join();
        create(THERE, "elsewhere", "a", 1).join();
        awaitState(HERE, "beside", IntentState.UP);
        awaitState(THERE, "elsewhere", IntentState.UP);
        for (int kbps = 1; kbps <= 100; kbps++) {
            create(HERE, "changing", "a", kbps).join();
        }
        create(HERE, "brief", "a", 1).join();
        service.delete(HERE, id("brief")).join();
        assertThat(state.intents(HERE).get(id("changing")).state()).isEqualTo(IntentState.INSTALLING);

        stuck.gate.open();
        awaitState(HERE, "first", IntentState.UP);
        awaitState(HERE, "changing", IntentState.UP);
        until(() -> !state.intents(HERE).containsKey(id("brief")));
        assertThat(stuck.told).extracting(one -> one.id().name() + " " + one.bandwidthKbps())
            .containsExactlyInAnyOrder("first 1", "elsewhere 1", "changing 100");
    }

    @Test
    void driverThatHangsInClosingIsAttachedAgainOnlyAfterIt() throws InterruptedException {
        var stuck = new GatedDriver("a", HERE, GatedDriver.Call.CLOSE);
        start(stuck, healthy);
        stuck.gate.shut();
        drivers.remove(stuck);
        service.pluginsChanged(List.of(source));
        stuck.gate.awaitArrival();
        drivers.add(stuck);
        service.pluginsChanged(List.of(source));
        create(HERE, "waits", "a", 1).join();
        create(HERE, "beside", "b", 1).join();
        awaitState(HERE, "beside", IntentState.UP);
        assertThat(stuck.told).isEmpty();

        stuck.gate.open();
        awaitState(HERE, "waits", IntentState.UP);
        assertThat(stuck.attached).containsKey(HERE);
    }

    @Test
    void sourceThatHangsInStartingHoldsUpNoOtherAndIsStoppedLater() throws InterruptedException {
        var stopped = new CountDownLatch(1);
        gate.shut();
        service.pluginsChanged(List.of(given -> {
            gate.pass();
            return stopped::countDown;
        }, source));
        gate.awaitArrival();
        sink.join().report(HERE, observation(1000));
        until(() -> state.networks.containsKey(HERE));

        service.pluginsChanged(List.of(source));
        gate.open();
        stopped.await();
    }

    @Test
    void stormOfChangesIsRefusedPastTheQueueWhileOtherNetworksGoOn() throws InterruptedException {
        start();
        holdWriter();
        var accepted = new ArrayList<CompletableFuture<?>>();
        assertThatThrownBy(() -> IntStream.rangeClosed(0, QUEUE).forEach(any -> accepted.add(service.survey(HERE))))
            .isInstanceOf(RejectedExecutionException.class)
            .hasMessage("too many changes to 'here' are waiting; try again later");
        assertThat(create(THERE, "elsewhere", "a", 1).join().state()).contains(IntentState.PLANNED);

        gate.open();
        accepted.forEach(CompletableFuture::join);
        assertThat(create(HERE, "after", "a", 1).join().state()).contains(IntentState.PLANNED);
    }

    @Test
    void stormOfComputationsIsRefusedPastTheQueueWhileChangesGoOn() {
        start();
        gate.shut();
        assertThatThrownBy(() -> IntStream.range(0, 2 * QUEUE).forEach(any -> service.computing().execute(gate::pass)))
            .isInstanceOf(RejectedExecutionException.class)
            .hasMessage("too many computations are waiting; try again later");
        assertThat(create(HERE, "meanwhile", "a", 1).join().state()).contains(IntentState.PLANNED);
    }

    @Test
    void stormOfRouterRequestsIsRefusedPastTheQueueAndTheRestAreAnswered() throws InterruptedException {
        start(healthy);
        until(() -> healthy.attached.containsKey(HERE));
        holdWriter();
        var answers = IntStream.rangeClosed(0, QUEUE)
            .mapToObj(any -> healthy.attached.get(HERE).request("asked", request("a", 0))).toList();
        assertThatThrownBy(answers.getLast()::join).cause().isInstanceOf(RejectedExecutionException.class)
            .hasMessage("too many path requests are waiting");

        gate.open();
        assertThat(answers.subList(0, QUEUE)).allMatch(answer -> answer.join() instanceof Outcome.Found);
    }

    @Test
    void stormOfObservationsTakesOnePlaceInTheQueueAndTheLastWins() throws InterruptedException {
        start();
        holdWriter();
        IntStream.rangeClosed(1, 2 * QUEUE).forEach(kbps -> sink.join().report(HERE, observation(kbps)));
        final var survey = service.survey(HERE);
        var commits = new AtomicInteger();
        store.fault = writes -> {
            commits.incrementAndGet();
            return OptionalInt.empty();
        };

        gate.open();
        assertThat(survey.join().books().scene().network().links())
            .isEqualTo(observation(2 * QUEUE).network().links());
        assertThat(commits).hasValue(1);
    }

    private void start(Driver... present) {
        drivers.addAll(List.of(present));
        service.pluginsChanged(List.of(source));
        for (var name : List.of(HERE, THERE)) {
            store.configure(name, new Settings(Overrides.NONE, ClassProfiles.DEFAULTS,
                List.of(Instance.of("wall", "firewall", "a")), ChainSettings.DEFAULTS));
            sink.join().report(name, observation(1000));
            service.survey(name).join();
        }
    }

    /** Leaves the writer of one network in the middle of a task. */
    private void holdWriter() throws InterruptedException {
        gate.shut();
        service.revise(HERE, survey -> {
            gate.pass();
            return Map.of();
        });
        gate.awaitArrival();
    }

    private CompletableFuture<Creation> create(String network, String name, String from, long kbps) {
        return service.create(network, id(name), PathIntent.of(request(from, kbps)), new Creation.Options(false, true));
    }

    private void awaitState(String network, String name, IntentState wanted) {
        until(() -> state.intents(network).get(id(name)).state() == wanted);
    }

    private static void until(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(2)).atMost(Duration.ofSeconds(30)).until(condition);
    }

    private static IntentId id(String name) {
        return new IntentId(IntentKind.LSP, name);
    }

    private static LspRequest request(String from, long kbps) {
        return new LspRequest(from, "c", kbps, Objective.TE, OptionalLong.empty());
    }

    private static Observation observation(long kbps) {
        return Observation.of("model", new Network(Stream.of("a", "b", "c").map(Node::of).toList(),
            Stream.of("a", "b").map(from -> Link.builder(from + "c", from, "c").capacityKbps(kbps).build()).toList()),
            Optional.empty(), List.of());
    }
}
