/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.program;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.api.network.Prefix;
import org.wayline.p4.adapter.device.Registration;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Pipeline;
import org.wayline.p4.pipeline.Policies;

/**
 * An instance of a function, as its switch reaches it.
 *
 * @param node its switch
 * @param sid its service SID
 * @param entries what the switch needs to hand it packets and to take them back
 */
public record Service(String node, InetAddress sid, List<Entry> entries) {
    public Service {
        entries = List.copyOf(entries);
    }

    /** Returns the instances that the switches can steer packets through. */
    public static List<Service> allOf(Network network, Map<String, Registration> switches) {
        return network.instances().stream()
            .filter(instance -> switches.containsKey(instance.node()) && fault(network, instance, switches).isEmpty())
            .map(instance -> of(instance, switches.get(instance.node()))).toList();
    }

    /** Returns why an instance at one of the switches cannot be used, in words that follow its name. */
    public static Optional<String> fault(Network network, Instance instance, Map<String, Registration> switches) {
        var access = instance.access();
        if (access.sid().filter(Inet6Address.class::isInstance).isEmpty()) {
            return Optional.of("has no service-sid; a node segment would pass it by");
        }
        if (access.port().isEmpty()) {
            return Optional.of("has no port; name the port of " + instance.node() + " that leads to it");
        }
        return Stream.concat(access.port().stream(), access.returnPort().stream())
            .flatMap(port -> portFault(network, switches.get(instance.node()), port).stream()).findFirst()
            .or(() -> sidFault(network, instance, switches));
    }

    /** Returns the port that a text names, if a switch can have it. */
    public static OptionalInt port(String text) {
        try {
            return OptionalInt.of(Pipeline.checkPort(Integer.parseInt(text)));
        } catch (NumberFormatException | InvalidInputException e) {
            return OptionalInt.empty();
        }
    }

    private static Service of(Instance instance, Registration own) {
        var access = instance.access();
        var sid = access.sid().orElseThrow();
        int out = port(access.port().orElseThrow()).orElseThrow();
        int back = port(access.returnPort().or(access::port).orElseThrow()).orElseThrow();
        var route = access.mac().map(mac -> Entries.host(sid, out, Long.parseLong(mac.replace(":", ""), 16)))
            .orElseGet(() -> Entries.route(Prefix.of(sid), List.of(out), 0));
        // Only what comes from a trunk may go on to the next SID, and is not steered again.
        return new Service(own.name(), sid, List.of(Policies.shield(own.locator(), sid), route, Entries.trunk(back)));
    }

    private static Optional<String> portFault(Network network, Registration own, String text) {
        var number = port(text);
        var start = "has the port '" + text + "', which ";
        if (number.isEmpty()) {
            return Optional.of(start + "is not the number of a P4 switch's port");
        }
        int port = number.orElseThrow();
        // As a trunk, the port would let the subnet's hosts past every chain.
        if (own.subnets().stream().anyMatch(subnet -> subnet.port() == port)) {
            return Optional.of(start + "has a subnet; give it a port of its own");
        }
        return network.links().stream()
            .filter(link -> link.up() && link.source().equals(own.name()) && link.id().endsWith("@" + port))
            .findFirst().map(link -> start + "leads to switch " + link.destination());
    }

    private static Optional<String> sidFault(Network network, Instance instance, Map<String, Registration> switches) {
        var sid = instance.access().sid().orElseThrow();
        var owners = switches.values().stream().filter(each -> takes(each, sid, each.name().equals(instance.node())))
            .map(each -> "switch " + each.name());
        var twins = network.instances().stream().filter(other -> !other.id().equals(instance.id())
            && other.node().equals(instance.node()) && other.access().sid().equals(instance.access().sid()))
            .map(other -> "instance '" + other.id() + "'");
        return Stream.concat(owners, twins).findFirst()
            .map(owner -> "has a service-sid that belongs to " + owner + "; give it another");
    }

    private static boolean takes(Registration device, InetAddress sid, boolean attached) {
        return device.subnets().stream().anyMatch(subnet -> subnet.prefix().contains(sid))
            || (attached ? device.locator().reserves(sid) : device.locator().prefix().contains(sid));
    }
}
