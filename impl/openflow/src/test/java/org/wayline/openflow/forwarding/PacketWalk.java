/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Prefix;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.forwarding.table.Action;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Group;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;
import org.wayline.openflow.forwarding.table.Table;

/** Follows a packet through the tables as OpenFlow 1.3 prescribes, down every bucket that a select group may take. */
final class PacketWalk {
    private static final int MAX_HOPS = 100;

    private final List<Arrival> arrivals = new ArrayList<>();
    private final Simulation network;
    private final Set<Port> down;
    private final long addressee;

    private PacketWalk(Simulation network, Set<Port> down, long addressee) {
        this.network = network;
        this.down = down;
        this.addressee = addressee;
    }

    /** Returns where the copies of a packet leave the network. Its IPv4 addresses are both 10.1.2.3. */
    static List<Arrival> from(Port port, Match header, Simulation network) {
        return from(port, header, network, network.down);
    }

    static List<Arrival> from(Port port, Match header, Simulation network, Set<Port> down) {
        var walk = new PacketWalk(network, down, header.fields().getOrDefault(Field.ETH_DESTINATION, 0L));
        var labels = Stream.ofNullable(header.fields().get(Field.LABEL)).map(Long::intValue).toList();
        walk.lookUp(Table.ENTRY, new Packet(port, labels, List.of(), 1, header));
        return walk.arrivals;
    }

    private void lookUp(Table table, Packet packet) {
        var candidates = network.switches.of(packet.at().switchId()).values().stream().filter(Flow.class::isInstance)
            .map(Flow.class::cast).filter(flow -> flow.table() == table && matches(flow.match(), packet))
            .collect(Collectors.groupingBy(Flow::priority, TreeMap::new, Collectors.toList()));
        if (!candidates.isEmpty()) {
            var best = candidates.lastEntry().getValue();
            assertThat(best.stream().map(flow -> List.of(flow.actions(), flow.next())).distinct())
                .as("what the flows of one priority do to one packet").hasSize(1);
            var changed = apply(best.getFirst().actions(), packet);
            best.getFirst().next().ifPresent(next -> lookUp(next, changed));
        }
    }

    private boolean matches(Match match, Packet packet) {
        var header = packet.header().fields();
        return match.fields().entrySet().stream().allMatch(field -> field.getValue() == switch (field.getKey()) {
            case IN_PORT -> packet.at().number();
            case ETH_TYPE -> packet.labels().isEmpty() ? header.get(Field.ETH_TYPE) : Match.MPLS;
            case ETH_GROUP_BIT -> header.get(Field.ETH_DESTINATION) >> 40 & 1;
            case LABEL -> packet.labels().isEmpty() ? -1 : packet.labels().getLast();
            default -> header.getOrDefault(field.getKey(), -1L);
        }) && Stream.concat(match.source().stream(), match.destination().stream())
            .allMatch(prefix -> prefix.contains(Prefix.addressOf(new byte[] {10, 1, 2, 3})));
    }

    private Packet apply(List<Action> actions, Packet packet) {
        var labels = new ArrayList<>(packet.labels());
        var header = packet.header();
        for (var action : actions) {
            var now = new Packet(packet.at(), List.copyOf(labels), packet.links(), packet.share(), header);
            if (action instanceof Action.Output output && output.port() != packet.at().number()) {
                send(output.port(), now);
            } else if (action instanceof Action.Return) {
                send(packet.at().number(), now);
            } else if (action instanceof Action.ToGroup next) {
                choose((Group) network.switches.of(packet.at().switchId()).get(next.group()), now);
            } else if (action instanceof Action.PushLabel) {
                labels.add(0);
            } else if (action instanceof Action.SetLabel set) {
                labels.set(labels.size() - 1, set.label());
            } else if (action instanceof Action.PopLabel pop) {
                labels.removeLast();
                assertThat(pop.etherType())
                    .isEqualTo(labels.isEmpty() ? header.fields().get(Field.ETH_TYPE).intValue() : Match.MPLS);
            } else if (action instanceof Action.SetSource set) {
                header = header.and(Field.ETH_SOURCE, set.mac());
            } else if (action instanceof Action.SetDestination set) {
                header = header.and(Field.ETH_DESTINATION, set.mac());
            }
        }
        return new Packet(packet.at(), labels, packet.links(), packet.share(), header);
    }

    private void choose(Group group, Packet packet) {
        var live = group.buckets().stream().filter(bucket -> bucket.watchedPort().stream()
            .noneMatch(port -> down.contains(new Port(packet.at().switchId(), port)))).toList();
        double total = live.stream().mapToInt(Group.Bucket::weight).sum();
        boolean select = group.type() == Group.Type.SELECT;
        live.stream().limit(select ? live.size() : 1).forEach(bucket -> {
            assertThat(bucket.actions().stream().map(Object::getClass)).as("an action set").doesNotHaveDuplicates();
            apply(bucket.actions(), new Packet(packet.at(), packet.labels(), packet.links(),
                packet.share() * (select ? bucket.weight() / total : 1), packet.header()));
        });
    }

    private void send(long number, Packet packet) {
        var port = new Port(packet.at().switchId(), number);
        assertThat(packet.links()).as("the links of a packet that does not loop").hasSizeLessThan(MAX_HOPS);
        if (network.appliances.containsKey(port)) {
            if (!down.contains(port)) {
                pass(network.appliances.get(port), packet);
            }
        } else if (!network.wires.containsKey(port)) {
            arrivals.add(new Arrival(port, packet.links(), !packet.labels().isEmpty(), packet.share()));
        } else if (!down.contains(port)) {
            lookUp(Table.ENTRY, new Packet(network.wires.get(port), packet.labels(),
                Simulation.plus(packet.links(), port.id()), packet.share(), packet.header()));
        }
    }

    /** A function echoes all that it gets, but a router takes only its own frames, and addresses them anew. */
    private void pass(Instance instance, Packet packet) {
        assertThat(packet.labels()).as("the labels that a function gets").isEmpty();
        var header = packet.header();
        var mac = instance.access().mac().map(Match::mac);
        if (mac.isPresent()) {
            if (!mac.orElseThrow().equals(header.fields().get(Field.ETH_DESTINATION))) {
                return;
            }
            header = header.and(Field.ETH_SOURCE, mac.orElseThrow()).and(Field.ETH_DESTINATION, addressee);
        }
        var port = Port.parse(instance.access().returnPort().or(instance.access()::port).orElseThrow());
        lookUp(Table.ENTRY,
            new Packet(port, List.of(), Simulation.plus(packet.links(), instance.id()), packet.share(), header));
    }

    /** A copy that left the network, with its links and instances, and the share of all flows that go its way. */
    record Arrival(Port port, List<String> links, boolean labelled, double share) {
    }

    private record Packet(Port at, List<Integer> labels, List<String> links, double share, Match header) {
    }
}
