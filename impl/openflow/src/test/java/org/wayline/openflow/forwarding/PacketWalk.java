/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private static final int MAX_HOPS = 40;

    private final List<Arrival> arrivals = new ArrayList<>();
    private final FakeSwitches switches;
    private final Map<Port, Port> wires;
    private final Set<Port> down;
    private final Map<Field, Long> header;

    private PacketWalk(FakeSwitches switches, Map<Port, Port> wires, Set<Port> down, Map<Field, Long> header) {
        this.switches = switches;
        this.wires = wires;
        this.down = down;
        this.header = header;
    }

    /** Returns where the copies of a packet leave the network. Its IPv4 addresses are both 10.1.2.3. */
    static List<Arrival> from(Port port, Match header, FakeSwitches switches, Map<Port, Port> wires, Set<Port> down) {
        var walk = new PacketWalk(switches, wires, down, header.fields());
        var labels = Stream.ofNullable(header.fields().get(Field.LABEL)).map(Long::intValue).toList();
        walk.lookUp(Table.ENTRY, new Packet(port, labels, List.of(), 1));
        return walk.arrivals;
    }

    private void lookUp(Table table, Packet packet) {
        var candidates = switches.of(packet.at().switchId()).values().stream().filter(Flow.class::isInstance)
            .map(Flow.class::cast).filter(flow -> flow.table() == table && matches(flow.match(), packet))
            .collect(Collectors.groupingBy(Flow::priority, TreeMap::new, Collectors.toList()));
        if (!candidates.isEmpty()) {
            var best = candidates.lastEntry().getValue();
            assertThat(best).as("flows of one priority for one packet").hasSize(1);
            var changed = apply(best.getFirst().actions(), packet);
            best.getFirst().next().ifPresent(next -> lookUp(next, changed));
        }
    }

    private boolean matches(Match match, Packet packet) {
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
        for (var action : actions) {
            var now = new Packet(packet.at(), List.copyOf(labels), packet.links(), packet.share());
            if (action instanceof Action.Output output && output.port() != packet.at().number()) {
                send(output.port(), now);
            } else if (action instanceof Action.Return) {
                send(packet.at().number(), now);
            } else if (action instanceof Action.ToGroup next) {
                choose((Group) switches.of(packet.at().switchId()).get(next.group()), now);
            } else if (action instanceof Action.PushLabel) {
                labels.add(0);
            } else if (action instanceof Action.SetLabel set) {
                labels.set(labels.size() - 1, set.label());
            } else if (action instanceof Action.PopLabel pop) {
                labels.removeLast();
                assertThat(pop.etherType())
                    .isEqualTo(labels.isEmpty() ? header.get(Field.ETH_TYPE).intValue() : Match.MPLS);
            }
        }
        return new Packet(packet.at(), labels, packet.links(), packet.share());
    }

    private void choose(Group group, Packet packet) {
        var live = group.buckets().stream().filter(bucket -> bucket.watchedPort().stream()
            .noneMatch(port -> down.contains(new Port(packet.at().switchId(), port)))).toList();
        double total = live.stream().mapToInt(Group.Bucket::weight).sum();
        boolean select = group.type() == Group.Type.SELECT;
        live.stream().limit(select ? live.size() : 1).forEach(bucket -> {
            assertThat(bucket.actions().stream().map(Object::getClass)).as("an action set").doesNotHaveDuplicates();
            apply(bucket.actions(), new Packet(packet.at(), packet.labels(), packet.links(),
                packet.share() * (select ? bucket.weight() / total : 1)));
        });
    }

    private void send(long number, Packet packet) {
        var port = new Port(packet.at().switchId(), number);
        assertThat(packet.links()).as("the links of a packet that does not loop").hasSizeLessThan(MAX_HOPS);
        if (!wires.containsKey(port)) {
            arrivals.add(new Arrival(port, packet.links(), !packet.labels().isEmpty(), packet.share()));
        } else if (!down.contains(port)) {
            lookUp(Table.ENTRY, new Packet(wires.get(port), packet.labels(),
                Stream.concat(packet.links().stream(), Stream.of(port.id())).toList(), packet.share()));
        }
    }

    /** A copy that left the network, with the share of all flows that go its way. */
    record Arrival(Port port, List<String> links, boolean labelled, double share) {
    }

    private record Packet(Port at, List<Integer> labels, List<String> links, double share) {
    }
}
