/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Instance;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;

/** Packets walked through the tables of service chains, from the host at switch 0 to the one at switch 3. */
class ChainsTest {
    private static final String ROUTER = "02:00:00:00:00:99";
    private static final Deployment BLOCKED =
        Chains.deployment(Chains.ID, 0, 3, null, new ChainWay(List.of(), List.of(), true));

    private final Simulation network = new Simulation(1);
    private final Chains chains = new Chains(network);
    private final Instance firewall = chains.add("fw1", 1, false, null);
    private final Instance spare = chains.add("fw2", 5, true, null);
    private final Instance nat = chains.add("nat1", 4, false, null);
    private final Instance router = chains.add("router1", 2, false, ROUTER);

    @BeforeEach
    void announce() {
        chains.announce();
    }

    @Test
    void randomWalksOfTwelveFunctionsAreFollowedExactlyBothWays() {
        var pool = List.of(firewall, spare, nat, chains.add("tap1", 0, false, null), chains.add("ids1", 3, true, null),
            chains.add("dpi1", 1, false, null));
        network.tables.functions().useDefaults(chains.defaults());
        chains.announce();
        for (int round = 0; round < 8; round++) {
            var stops = network.random.ints(12, 0, pool.size()).mapToObj(pool::get).toList();
            var chain = chains.chain(Chains.ID, 0, 3, stops, true, null);
            network.want(chain);
            assertThat(network.states.get(Chains.ID)).startsWith("UP");
            assertThat(network.shares(0, 3, 0)).containsOnlyKeys(List.of(forward(chain)));
            assertThat(network.shares(3, 0, 0))
                .containsOnlyKeys(List.of(Chains.trail(chain.chain().orElseThrow().back())));
            assertThat(passed(0, 2)).containsExactly(List.of());
        }
        assertThat(network.tables.counters()).containsOnlyKeys(Simulation.id(0));
    }

    @Test
    void chainMayEndWhereItBegins() {
        network.want(chains.chain(Chains.ID, 1, 1, List.of(firewall, nat, firewall), true, null));
        assertThat(passed(1, 1)).containsExactly(List.of("fw1", "nat1", "fw1"));
    }

    @Test
    void defaultPathNeedsNoEntryInTransitAndSurvivesOtherTables() {
        network.tables.functions().useDefaults(chains.defaults());
        network.want();
        var before = network.switches.all();
        var chain = Chains.deployment(Chains.ID, 5, 2, null,
            new ChainWay(chains.stages(5, 2, List.of(nat, firewall), true), List.of(), false));
        network.want(chain);
        var ends = Set.of(Simulation.id(5), Simulation.id(2), nat.node(), firewall.node());
        assertThat(forward(chain)).anyMatch(link -> link.contains(":") && !ends.contains(Port.parse(link).switchId()));
        assertThat(network.switches.all()).filteredOn(placed -> !ends.contains(placed.switchId())).isSubsetOf(before);

        network.invariant = () -> assertThat(network.shares(5, 2, 0)).containsOnlyKeys(List.of(forward(chain)));
        DefaultRoutes astray = (node, function, destination) -> network.wires.keySet().stream()
            .filter(port -> port.switchId().equals(node)).findFirst()
            .map(port -> new DefaultRoutes.OverLink(port.id()));
        for (var routes : List.of(astray, chains.defaults(), DefaultRoutes.NONE)) {
            network.tables.functions().useDefaults(routes);
            network.want();
        }
    }

    @Test
    void moveLosesNothingRestartWritesNothingAndDeletionLeavesNothing() {
        final var before = network.switches.all();
        network.want(chains.chain(Chains.ID, 0, 3, List.of(firewall, router, nat), true, web(1000, 80)));
        var moved = chains.chain(Chains.ID, 0, 3, List.of(spare, router, nat), true, web(1000, 80));
        network.invariant = () -> assertThat(passed(0, 3)).singleElement()
            .isIn(List.of("fw1", "router1", "nat1"), List.of("fw2", "router1", "nat1"));
        network.want(moved);
        assertThat(passed(3, 0)).containsExactly(List.of("nat1", "router1", "fw2"));

        final int writes = network.switches.writes;
        network.restart();
        network.want(moved);
        network.tables.fabricChanged(network.fabric(false, true));
        network.run();
        assertThat(network.switches.writes).isEqualTo(writes);
        assertThat(network.states.get(Chains.ID)).startsWith("UP");

        network.invariant = () -> { };
        network.withdraw(moved);
        assertThat(network.states).containsEntry(Chains.ID, "removed");
        assertThat(network.switches.all()).isEqualTo(before);
    }

    @Test
    void nothingBypassesAChainThatIsBlockedRefusedOrOnAWipedSwitch() {
        network.want(Deployments.lsp("lsp", network.paths(0, 3).getFirst(), "10.1.2.3/32"), BLOCKED);
        assertThat(network.states.get(Chains.ID)).endsWith("its packets are dropped at openflow:0 and openflow:3");
        network.invariant = () -> {
            assertThat(passed(0, 3)).isSubsetOf(List.of(List.of("fw1")));
            assertThat(passed(3, 0)).isSubsetOf(List.of(List.of("fw1")));
        };
        var chain = chains.chain(Chains.ID, 0, 3, List.of(firewall), true, null);
        network.switches.refuses = (id, entry) -> id.equals(firewall.node());
        network.want(chain);
        assertThat(network.states.get(Chains.ID)).startsWith("FAILED").contains("table is full", "dropped");
        network.switches.refuses = (id, entry) -> false;
        network.run();
        network.switches.of(Simulation.id(0)).clear();
        network.connections.put(Simulation.id(0), 2L);
        network.discover();
        assertThat(passed(0, 3)).hasSize(1);
        assertThat(network.send(0, Simulation.packet(0, 77, 0))).as("for a host that is not known yet").isEmpty();
        network.want(BLOCKED);
        assertThat(passed(0, 3)).isEmpty();
    }

    @Test
    void chainWorksWithoutDefaultForwarding() {
        network.tables.forwardByDefault(false);
        network.want(chains.chain(Chains.ID, 0, 3, List.of(firewall, nat), true, null));
        assertThat(passed(3, 0)).containsExactly(List.of("nat1", "fw1"));
    }

    @Test
    void routerThatCannotTellPacketsApartFailsTheChain() {
        network.want(chains.chain(Chains.ID, 0, 3, List.of(router, nat, router), false, null));
        assertThat(network.states.get(Chains.ID)).startsWith("FAILED").contains("router1", "two passes", "dropped");
        assertThat(passed(0, 3)).isEmpty();

        var first = chains.chain(Chains.ID, 0, 3, List.of(router), false, null);
        var other = new IntentId(IntentKind.SERVICE_CHAIN, "other");
        network.want(first, chains.chain(other, 6, 3, List.of(router, nat), false, null));
        assertThat(network.states.get(other)).startsWith("FAILED").contains("'chain'", "overlap");
        assertThat(passed(6, 3)).isEmpty();
        network.withdraw(first);
        assertThat(passed(6, 3)).containsExactly(List.of("router1", "nat1"));
    }

    @Test
    void instancesGetNoFloodsAndAreNoHosts() {
        network.want(chains.chain(Chains.ID, 0, 3, List.of(firewall), false, null));
        var broadcast = Simulation.packet(0, Simulation.BROADCAST, 0);
        assertThat(network.send(0, broadcast)).as("unicast IP in a broadcast frame").isEmpty();
        assertThat(network.send(0, broadcast.and(Match.Field.ETH_TYPE, Match.ARP))).hasSize(Simulation.SIZE - 1);
        for (var port : network.appliances.keySet()) {
            assertThat(PacketWalk.from(port, broadcast, network)).isEmpty();
            assertThat(PacketWalk.from(port, Simulation.packet(0, 3, 0), network)).isEmpty();
        }
    }

    @Test
    void outagesAreNamedButNotBlamedOnARestart() {
        var port = Port.parse(firewall.access().port().orElseThrow());
        assertThat(outage(firewall)).isEmpty();
        assertThat(outage(Instance.of("bare", "fw", firewall.node()))).contains("no port");
        for (var role : Map.of(Switch.Role.DOWN, "is down", Switch.Role.TRUNK, "another switch").entrySet()) {
            final int reports = network.outageReports;
            network.roles.put(port, role.getKey());
            network.discover();
            assertThat(outage(firewall)).contains(role.getValue());
            assertThat(network.outageReports).isEqualTo(reports + 1);
        }
        network.roles.remove(port);
        network.discover();
        assertThat(outage(firewall)).contains("lacks");
        network.restart();
        assertThat(outage(firewall)).isEmpty();
    }

    private String outage(Instance instance) {
        return network.tables.functions().outage(instance).orElse("");
    }

    /** Returns the instances that each arriving copy has passed. The host at switch 3 serves port 80. */
    private List<List<String>> passed(int from, int to) {
        return network.send(from, Simulation.packet(from, to, 0).and(Field.PROTOCOL, 6)
                .and(Field.SOURCE_PORT, from == 3 ? 80 : 1000).and(Field.DESTINATION_PORT, from == 3 ? 1000 : 80))
            .stream().map(arrival -> arrival.links().stream().filter(link -> !link.contains(":")).toList()).toList();
    }

    private static List<String> forward(Deployment chain) {
        return Chains.trail(chain.chain().orElseThrow().forward());
    }

    private static TrafficMatch web(int sourcePort, int destinationPort) {
        return new TrafficMatch(Optional.empty(), Optional.empty(), Set.of(), OptionalInt.of(6),
            OptionalInt.of(sourcePort), OptionalInt.of(destinationPort));
    }
}
