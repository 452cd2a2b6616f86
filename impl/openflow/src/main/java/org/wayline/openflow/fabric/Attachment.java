/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.fabric;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Instance;

/**
 * The ports of an instance of a function.
 *
 * @param port where packets go to it
 * @param returnPort where they come back, which may be the same
 */
public record Attachment(Port port, Port returnPort) {
    /**
     * Finds an instance's ports on its switch.
     *
     * @throws InvalidInputException if one is missing or leads to a switch, in words that follow the instance's name
     */
    public static Attachment of(Instance instance, Fabric fabric) {
        var name = instance.access().port().orElseThrow(() -> new InvalidInputException("has no port configured"));
        var node = fabric.switches().get(instance.node());
        if (node == null) {
            throw new InvalidInputException("is at " + instance.node() + ", which is not connected");
        }
        return new Attachment(find(name, node, fabric),
            find(instance.access().returnPort().orElse(name), node, fabric));
    }

    /** Returns the ports that lead to instances, whether those can be used or not. */
    public static Set<Port> portsOf(List<Instance> instances, Fabric fabric) {
        return instances.stream().filter(instance -> fabric.switches().containsKey(instance.node()))
            .flatMap(instance -> Stream.of(instance.access().port(), instance.access().returnPort())
                .flatMap(Optional::stream).flatMap(name -> fabric.switches().get(instance.node()).port(name).stream()))
            .filter(port -> !leadsToSwitch(port, fabric)).collect(Collectors.toSet());
    }

    /** Returns why an instance cannot be used. A switch that has not been found again yet is no cause. */
    public static Optional<String> outage(Instance instance, Fabric fabric) {
        var node = fabric.switches().get(instance.node());
        if (node == null && !fabric.settled() && instance.access().port().isPresent()) {
            return Optional.empty();
        }
        try {
            var found = of(instance, fabric);
            return Stream.of(found.port, found.returnPort)
                .filter(port -> fabric.role(port) == Switch.Role.DOWN).findFirst()
                .map(port -> "is behind port " + port.id() + ", which is down")
                .or(() -> instance.access().address().filter(unused -> fabric.silent().contains(instance.id()))
                    .map(address -> "does not answer at " + address.getHostAddress()));
        } catch (InvalidInputException e) {
            return Optional.of(e.getMessage());
        }
    }

    private static Port find(String name, Switch node, Fabric fabric) {
        var port = node.port(name).orElseThrow(
            () -> new InvalidInputException("needs port '" + name + "', which " + node.id() + " lacks"));
        if (leadsToSwitch(port, fabric)) {
            throw new InvalidInputException("names port " + port.id() + ", which leads to another switch");
        }
        return port;
    }

    /** Until discovery is told of it, a function between two ports looks like a link from a switch to itself. */
    private static boolean leadsToSwitch(Port port, Fabric fabric) {
        var peer = fabric.wires().get(port);
        return fabric.role(port) == Switch.Role.TRUNK && (peer == null || !peer.switchId().equals(port.switchId()));
    }
}
