/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.Network1;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.InstanceBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.ServiceChain;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Microseconds;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.StateType;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainRequest;
import org.wayline.controller.intent.ChainIntent;
import org.wayline.controller.yang.model.ChainModel;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.formats.ImportedNetwork;

/** What a driver is told of a chain while its instances come and go. */
@Tag("chain")
class ChainTest extends OnDatastores {
    private static final IntentId WEB = new IntentId(IntentKind.SERVICE_CHAIN, "web");

    private final Set<String> dead = ConcurrentHashMap.newKeySet();
    private final AtomicReference<Driver.Reports> reports = new AtomicReference<>();
    private final AtomicReference<Deployment> wanted = new AtomicReference<>();
    private final AtomicReference<DefaultRoutes> defaults = new AtomicReference<>();

    @BeforeEach
    void createChain() {
        drivers.add((network, given) -> {
            reports.set(given);
            return Optional.of(new Recorder());
        });
        networks.importNetwork("net", () -> new ImportedNetwork(TWO_LINKS, List.of(), List.of()), false).join();
        addInstance("quick", "a", 1);
        addInstance("slow", "b", 50);
        networks.create("net", WEB, new ChainIntent(new ChainRequest("a", "b", List.of("firewall"),
            ChainObjective.DELAY, OptionalLong.empty(), 10, false), Optional.empty(), Optional.empty()), PLAIN).join();
    }

    @Test
    void itMovesOffADeadInstanceAndIsBlockedWhenNoneIsLeft() {
        assertThat(instances()).containsExactly("quick");
        fail("quick");
        await().until(this::instances, List.of("slow")::equals);

        fail("slow");
        await().until(() -> wanted.get().chain().orElseThrow().isBlocked());
        reports.get().status(wanted.get(), IntentState.UP, "its packets are dropped at a");
        await().untilAsserted(() -> assertThat(entry().getReason()).contains("slow", "has no carrier")
            .endsWith("; its packets are dropped at a"));
        assertThat(entry().getState()).isEqualTo(StateType.NoPath);

        dead.clear();
        reports.get().carriesChanged();
        await().until(this::instances, List.of("quick")::equals);
    }

    @Test
    void aRestartKeepsAnInstanceThatIsNoLongerTheBest() {
        fail("quick");
        await().until(this::instances, List.of("slow")::equals);
        stop();
        dead.clear();
        var before = wanted.getAndSet(null);
        open();
        assertThat(wanted.get()).isEqualTo(before);
    }

    @Test
    void theDriverGetsTheDefaultTables() {
        assertThat(defaults.get().next("b", Optional.of("firewall"), "b"))
            .contains(new DefaultRoutes.ToInstance("slow"));
    }

    private void fail(String instance) {
        dead.add(instance);
        reports.get().carriesChanged();
    }

    private List<String> instances() {
        return wanted.get().chain().orElseThrow().forward().stream().flatMap(stage -> stage.instance().stream())
            .map(Instance::id).toList();
    }

    private ServiceChain entry() {
        return shown(new ChainModel().path("net", new EntryName("web"))).orElseThrow();
    }

    private void addInstance(String id, String node, int delayMicros) {
        var entry = new InstanceBuilder().setId(new EntryName(id)).setFunction("firewall").setNode(node)
            .setDelayUs(new Microseconds(Uint32.valueOf(delayMicros))).build();
        transactions.commit(writing -> writing.put(LogicalDatastoreType.CONFIGURATION, NetworkModel.path("net")
            .toBuilder().augmentation(Network1.class).child(entry.implementedInterface(), entry.key()).build(), entry));
    }

    private final class Recorder implements Driver.Installer {
        @Override
        public boolean carries(Network network, Deployment deployment) {
            return true;
        }

        @Override
        public Optional<String> outage(Network network, Instance instance) {
            return Optional.of("has no carrier").filter(any -> dead.contains(instance.id()));
        }

        @Override
        public void useDefaults(DefaultRoutes routes) {
            defaults.set(routes);
        }

        @Override
        public void update(Network network, List<Deployment> deployments, List<Withdrawal> withdrawals) {
            assertThat(withdrawals).isEmpty();
            deployments.forEach(wanted::set);
        }

        @Override
        public void abandon() {
            wanted.set(null);
        }

        @Override
        public void close() {
            reports.set(null);
        }
    }
}
