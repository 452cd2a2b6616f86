/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.device;

import java.net.InetAddress;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Mode;
import org.wayline.p4.runtime.Target;

/**
 * What the operator says of a switch.
 *
 * @param name the id of its node
 * @param network the network that it is in
 * @param target its P4Runtime server
 * @param locator the prefix of its SIDs
 * @param mode how it steers
 * @param subnets its hosts
 * @param probePorts where other switches may be; ports with a subnet are left out
 */
public record Registration(String name, String network, Target target, Locator locator, Mode mode, Set<Subnet> subnets,
        Set<Integer> probePorts) {
    public Registration {
        subnets = Set.copyOf(subnets);
        var edge = subnets.stream().map(Subnet::port).collect(Collectors.toSet());
        probePorts = Set.copyOf(probePorts.stream().filter(port -> !edge.contains(port)).toList());
    }

    /** Returns the subnet in which a host may have this address. */
    public Optional<Subnet> subnetOf(InetAddress host) {
        return subnets.stream().filter(subnet -> subnet.canHold(host)).findAny();
    }

    /** Refuses a switch that would be mistaken for one of the others, or whose addresses are taken. */
    public void checkAgainst(Collection<Registration> others) {
        var own = prefixes();
        for (int i = 0; i < own.size(); i++) {
            checkApart(own.get(i), own.subList(0, i), name);
        }
        for (var other : others) {
            if (other.target.address().equals(target.address()) && other.target.deviceId() == target.deviceId()) {
                throw new InvalidInputException("switch '" + other.name + "' has the same address and device-id");
            }
            if (other.network.equals(network)) {
                own.forEach(prefix -> checkApart(prefix, other.prefixes(), other.name));
                if (other.locator.switchId() == locator.switchId()) {
                    throw new InvalidInputException("probes cannot tell it from '" + other.name
                        + "'; give it another locator");
                }
            }
        }
    }

    private List<Prefix> prefixes() {
        return Stream.concat(Stream.of(locator.prefix()), subnets.stream().map(Subnet::prefix)).toList();
    }

    private static void checkApart(Prefix prefix, List<Prefix> taken, String owner) {
        for (var other : taken) {
            if (prefix.contains(other.address()) || other.contains(prefix.address())) {
                throw new InvalidInputException(prefix + " overlaps " + other + " of switch '" + owner + "'");
            }
        }
    }
}
