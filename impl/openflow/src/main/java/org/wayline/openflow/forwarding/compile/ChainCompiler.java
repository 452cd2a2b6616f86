/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;
import org.wayline.openflow.fabric.Attachment;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.forwarding.table.Action;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;
import org.wayline.openflow.forwarding.table.Table;

/**
 * Turns a service chain into flows. A switch can match only the outermost label, so the header has one label, for the
 * next function and the destination, and carries chain and position as a tag in the Ethernet source. The tag also
 * survives a transparent function. Only the return from the right instance advances it, and only the last tag is
 * delivered, so no state of the shared tables can make a packet skip a function.
 */
public final class ChainCompiler {
    /** A locally administered range. Its first address is the source of the frames that leave a chain. */
    public static final long FIRST_TAG = 0x0657_0000_0000L;
    private static final long TAGS = 1L << Integer.SIZE;

    private final Set<Placed> paths = new LinkedHashSet<>();
    private final List<Placed> turns = new ArrayList<>();
    private final Routing routing;
    private final Fabric fabric;
    private final Deployment deployment;
    private final int salt;

    private ChainCompiler(Routing routing, Fabric fabric, Deployment deployment, int salt) {
        this.routing = routing;
        this.fabric = fabric;
        this.deployment = deployment;
        this.salt = salt;
    }

    /**
     * Compiles a chain, with a correction for every transit switch: {@link DefaultTables} says which are needless.
     *
     * @throws InvalidInputException if a link or port is missing, or returning packets cannot be told apart
     */
    public static Program compile(Routing routing, Fabric fabric, Deployment deployment, int salt) {
        return new ChainCompiler(routing, fabric, deployment, salt).program();
    }

    public static boolean isTag(long mac) {
        return mac >= FIRST_TAG && mac < FIRST_TAG + TAGS;
    }

    private Program program() {
        var entrances = new ArrayList<Program.Entrance>();
        for (var direction : Direction.of(deployment)) {
            var stages = direction.stages().stream().map(this::resolve).toList();
            for (int etherType : stages.isEmpty() ? List.<Integer>of() : direction.etherTypes()) {
                entrances.add(new Program.Entrance(Optional.empty(), etherType,
                    lay(direction, stages, etherType), direction.back()));
            }
        }
        boolean labelled = paths.stream().anyMatch(placed -> placed.entry().equals(DefaultTables.MISS));
        return new Program(deployment, List.copyOf(paths), List.of(),
            PathCompiler.meter(deployment, salt).filter(unused -> !entrances.isEmpty()), entrances, labelled ? 1 : 0,
            turns);
    }

    private Stage resolve(ChainWay.Stage stage) {
        var hops = stage.links().stream().map(link -> routing.hop(link).orElseThrow(
            () -> new InvalidInputException("link " + link + " has not been seen to work"))).toList();
        return new Stage(hops, stage.instance().map(instance -> {
            try {
                return new Stop(instance.id(), instance.function(), Attachment.of(instance, fabric),
                    instance.access().mac().map(Match::mac));
            } catch (InvalidInputException e) {
                throw new InvalidInputException("instance '" + instance.id() + "' " + e.getMessage(), e);
            }
        }));
    }

    /** Lays one direction for one EtherType, and returns what its ingress does. A changed walk gets other tags. */
    private List<Action> lay(Direction direction, List<Stage> stages, int etherType) {
        var walk = stages.stream().map(stage -> List.of(stage.hops.stream().map(Hop::from).toList(), stage.stop))
            .toList();
        long first = EntryId.digest(TAGS, deployment.id(), direction.back(), walk, etherType, salt);
        List<Action> entrance = List.of();
        for (int position = 0; position < stages.size(); position++) {
            var stage = stages.get(position);
            long tag = FIRST_TAG + (first + position) % TAGS;
            int label = DefaultTables.label(stage.stop.map(Stop::function), direction.destination());
            cross(stage, tag, label, etherType);
            if (position == 0) {
                entrance = stage.delivers() ? List.of() : begin(stage, tag, label, PathCompiler.FROM_HOST);
            } else {
                var stop = stages.get(position - 1).stop.orElseThrow();
                var port = stop.attachment.returnPort();
                var actions = begin(stage, tag, label, port.number());
                if (stop.mac.isPresent()) {
                    direction.selectors(etherType).forEach(match -> turn(stop, flow(Table.ENTRY, Priorities.ROUTED,
                        match.and(Field.IN_PORT, port.number()), actions, stage.delivers())));
                } else {
                    var match = Match.of(Field.IN_PORT, port.number()).and(Field.ETH_TYPE, etherType)
                        .and(Field.ETH_SOURCE, FIRST_TAG + (first + position - 1) % TAGS);
                    paths.add(new Placed(port.switchId(),
                        flow(Table.ENTRY, Priorities.LABEL, match, actions, stage.delivers())));
                }
            }
        }
        return entrance;
    }

    /** A router replaces the tag, so only the chain's match tells what comes back from it. */
    private void turn(Stop stop, Flow flow) {
        var placed = new Placed(stop.attachment.returnPort().switchId(), flow);
        if (turns.stream().anyMatch(placed::overlaps)) {
            throw new InvalidInputException("instance '" + stop.id + "' has a mac, so only the match tells where its"
                + " packets are in the chain, and it fits two passes; use a transparent instance or a narrower match");
        }
        turns.add(placed);
    }

    /** Returns what sends a plain packet into a stage. */
    private static List<Action> begin(Stage stage, long tag, int label, long inPort) {
        var actions = new ArrayList<Action>(List.of(new Action.SetSource(stage.delivers() ? FIRST_TAG : tag)));
        if (stage.hops.isEmpty()) {
            stage.stop.ifPresent(stop -> {
                stop.mac.ifPresent(mac -> actions.add(new Action.SetDestination(mac)));
                actions.add(Action.send(inPort, stop.attachment.port().number()));
            });
        } else {
            actions.addAll(List.of(new Action.PushLabel(), new Action.SetLabel(label),
                new Action.Output(stage.hops.getFirst().from().number())));
        }
        return actions;
    }

    /** Adds the flows for the labelled packets of a stage. */
    private void cross(Stage stage, long tag, int label, int etherType) {
        var hops = stage.hops;
        if (Set.copyOf(hops).size() < hops.size()) {
            throw new InvalidInputException("its walk crosses a link twice with no function in between");
        }
        for (int i = 0; i < hops.size(); i++) {
            var arrival = hops.get(i).to();
            var node = arrival.switchId();
            var match = DefaultTables.labelled(label).and(Field.ETH_SOURCE, tag);
            boolean last = i == hops.size() - 1;
            var actions = last ? end(stage, etherType)
                : List.of(Action.send(arrival.number(), hops.get(i + 1).from().number()));
            if (hops.stream().filter(hop -> hop.destination().equals(node)).count() > 1) {
                match = match.and(Field.IN_PORT, arrival.number());
            }
            Stream.of(DefaultTables.gate(arrival.number()), DefaultTables.MISS,
                flow(Table.CORRECT, DefaultTables.PRIORITY, match, actions, last && stage.stop.isEmpty()))
                .forEach(flow -> paths.add(new Placed(node, flow)));
        }
    }

    private static List<Action> end(Stage stage, int etherType) {
        var pop = new Action.PopLabel(etherType);
        return stage.stop.map(stop -> Stream.concat(stop.mac.stream().<Action>map(Action.SetDestination::new),
            Stream.of(pop, new Action.Output(stop.attachment.port().number()))).toList())
            .orElse(List.of(new Action.SetSource(FIRST_TAG), pop));
    }

    private static Flow flow(Table table, int priority, Match match, List<Action> actions, boolean delivers) {
        return delivers ? Flow.of(table, priority, match, actions, Table.DELIVER)
            : Flow.of(table, priority, match, actions);
    }

    private record Stage(List<Hop> hops, Optional<Stop> stop) {
        /** Returns whether it begins where the chain ends. */
        boolean delivers() {
            return hops.isEmpty() && stop.isEmpty();
        }
    }

    private record Stop(String id, String function, Attachment attachment, Optional<Long> mac) {
    }
}
