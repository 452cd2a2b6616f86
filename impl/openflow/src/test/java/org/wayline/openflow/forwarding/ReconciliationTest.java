/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.openflow.forwarding.Deployments.END;
import static org.wayline.openflow.forwarding.Simulation.id;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Deployment;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Group;
import org.wayline.openflow.forwarding.table.Meter;

class ReconciliationTest {
    private final Simulation net = new Simulation(3);
    private final List<List<String>> paths = net.paths(0, END);
    private final Deployment qos = Deployments.qos(paths);
    private final Deployment lsp = Deployments.lsp("lsp", paths.getFirst(), "10.1.0.0/16");

    @Test
    void restartWritesNothingEvenIfNoHostSpeaks() {
        net.want(qos, lsp);
        final int writes = net.switches.writes;
        net.restart();
        net.tables.fabricChanged(net.fabric(false, false));
        net.run();
        net.tables.fabricChanged(net.fabric(false, true));
        net.run();
        net.want(qos, lsp);
        assertThat(net.switches.writes).isEqualTo(writes);
        assertThat(net.states.values()).hasSize(2).allMatch(state -> state.startsWith("UP"));
    }

    @Test
    void deletionLeavesNothingAlsoAcrossARestartAndSparesForeignEntries() {
        var foreign = new Group(new EntryId(EntryId.Kind.GROUP, 7), Group.Type.SELECT, List.of());
        net.switches.of(id(0)).put(foreign.slot(), foreign);
        final var before = net.switches.all();
        net.want(qos, lsp);
        net.withdraw(qos);
        assertThat(net.states).containsEntry(qos.id(), "removed");
        net.restart();
        net.withdraw(lsp);
        assertThat(net.states).isEmpty();
        net.discover();
        assertThat(net.states).containsEntry(lsp.id(), "removed");
        assertThat(net.switches.all()).isEqualTo(before);
    }

    @Test
    void removalWaitsForASwitchThatIsAway() {
        net.want(lsp);
        net.connections.remove(id(END));
        net.discover();
        assertThat(net.states.get(lsp.id())).isEqualTo("INSTALLING: switch openflow:3 is not connected");
        net.withdraw(lsp);
        assertThat(net.states.get(lsp.id())).isNotEqualTo("removed");
        net.connections.put(id(END), 2L);
        net.discover();
        assertThat(net.states).containsEntry(lsp.id(), "removed");
    }

    @Test
    void emptiedSwitchIsRestoredWithOrWithoutANewConnection() {
        net.want(qos, lsp);
        final var before = net.switches.all();
        net.switches.of(id(0)).clear();
        net.switches.of(id(END)).clear();
        net.connections.put(id(0), 2L);
        net.discover();
        assertThat(net.switches.all()).isEqualTo(before);
    }

    @Test
    void refusedPathIsReportedAndRetriedWhileTheOldOneCarriesOn() {
        net.want(lsp);
        net.switches.refuses = (id, entry) -> id.equals(id(END));
        net.want(Deployments.lsp("lsp", paths.get(1), "10.1.0.0/16"));
        assertThat(net.states.get(lsp.id())).startsWith("FAILED: switch openflow:3 refused a flow: its table is full");
        assertThat(net.shares(0, END, 0)).containsOnlyKeys(List.of(paths.get(0)));
        net.switches.refuses = (id, entry) -> false;
        net.run();
        assertThat(net.states.get(lsp.id())).startsWith("UP");
        assertThat(net.shares(0, END, 0)).containsOnlyKeys(List.of(paths.get(1)));
    }

    @Test
    void lspWorksWithoutAMeterAndSaysSo() {
        net.switches.refuses = (id, entry) -> entry instanceof Meter;
        net.want(lsp);
        assertThat(net.states.get(lsp.id())).startsWith("UP").contains("no meter limits its bandwidth");
        assertThat(net.shares(0, END, 0)).containsOnlyKeys(List.of(paths.getFirst()));
        net.switches.refuses = (id, entry) -> false;
        net.run();
        assertThat(net.switches.of(id(0)).values())
            .anyMatch(entry -> entry instanceof Flow flow && flow.meter().isPresent());
    }

    @Test
    @Tag("faults")
    void silentSwitchHoldsUpOnlyTheIntentsThatCrossIt() {
        var shortest = Collections.min(paths, Comparator.comparingInt(List::size));
        var longest = Collections.max(paths, Comparator.comparingInt(List::size));
        var spared = Deployments.lsp("spared", shortest, "10.1.0.0/16");
        var held = Deployments.lsp("held", longest, "10.2.0.0/16");
        longest.forEach(link -> net.switches.stalled.add(Port.parse(link).switchId()));
        shortest.forEach(link -> net.switches.stalled.remove(Port.parse(link).switchId()));
        net.want(held, spared);
        assertThat(net.states.get(spared.id())).startsWith("UP");
        assertThat(net.states.get(held.id())).startsWith("INSTALLING");
    }

    @Test
    void collidingMeterIdsAreToldApart() {
        var lsps = IntStream.range(0, 1000).mapToObj(i -> Deployments.lsp("lsp" + i, paths.getFirst(), null)).toList();
        assertThat(lsps.stream().map(each -> Meter.of(each.id(), each.bandwidthKbps(), 0).id()).distinct())
            .hasSizeLessThan(lsps.size());
        net.want(lsps.toArray(Deployment[]::new));
        assertThat(net.switches.of(id(0)).values()).filteredOn(Meter.class::isInstance).hasSameSizeAs(lsps);
    }
}
