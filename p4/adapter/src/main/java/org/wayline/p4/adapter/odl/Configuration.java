/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.odl;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4.Switch;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;
import org.wayline.p4.adapter.device.Registration;
import org.wayline.p4.adapter.device.Subnet;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Mode;
import org.wayline.p4.runtime.Target;
import org.wayline.p4.runtime.Tls;

/** The switches in force, and why some entries of the config datastore are not. */
record Configuration(Map<String, Registration> switches, Map<String, String> problems) {
    static final Configuration EMPTY = new Configuration(Map.of(), Map.of());
    private static final int PORTS_PROBED = 32;

    /** Returns where to start after a restart, before which these entries were refused. */
    static Configuration recalling(Collection<String> refused) {
        return new Configuration(Map.of(),
            refused.stream().distinct().collect(Collectors.toMap(name -> name, name -> "it was refused before")));
    }

    /** Reads new entries. One that cannot be acted on displaces nothing, not even its own earlier values. */
    Configuration next(Collection<Switch> entries) {
        var accepted = new HashMap<>(switches);
        accepted.keySet().retainAll(entries.stream().map(Configuration::name).collect(Collectors.toSet()));
        var refused = new HashMap<String, String>();
        // What was refused comes last, so that after a restart it loses to the same switch again.
        var open = entries.stream().sorted(Comparator.comparing((Switch entry) -> problems.containsKey(name(entry)))
            .thenComparing(Configuration::name)).toList();
        // One entry may give up what another asks for.
        for (int before = -1; before != open.size();) {
            before = open.size();
            refused.clear();
            open.forEach(entry -> admit(entry, accepted).ifPresent(problem -> refused.put(name(entry), problem)));
            open = open.stream().filter(entry -> refused.containsKey(name(entry))).toList();
        }
        return new Configuration(accepted, refused);
    }

    private static Optional<String> admit(Switch entry, Map<String, Registration> accepted) {
        var name = name(entry);
        try {
            var registration = read(entry);
            if (!registration.equals(accepted.get(name))) {
                registration.checkAgainst(
                    accepted.values().stream().filter(other -> !other.name().equals(name)).toList());
                accepted.put(name, registration);
            }
            return Optional.empty();
        } catch (InvalidInputException | InvalidPathException e) {
            return Optional.of(e.getMessage() + (accepted.containsKey(name) ? "; its earlier values stay in force"
                : ""));
        }
    }

    private static String name(Switch entry) {
        return entry.getName().getValue();
    }

    private static Registration read(Switch entry) {
        var name = InvalidInputException.checkName("name", name(entry));
        var tls = Optional.ofNullable(entry.getTls()).map(files -> new Tls(Path.of(files.getCaFile()),
            Optional.ofNullable(files.getCertificateFile()).map(Path::of),
            Optional.ofNullable(files.getKeyFile()).map(Path::of)));
        var subnets = entry.nonnullSubnet().values().stream().map(subnet -> {
            var prefix = Prefix.parse(subnet.getPrefix().getValue());
            int port = subnet.getPort().toJava();
            return subnet.getGateway() == null ? Subnet.of(prefix, port)
                : new Subnet(prefix, port, Prefix.parseAddress(subnet.getGateway().getValue()));
        }).collect(Collectors.toSet());
        var named = entry.getProbePort();
        var ports = named == null || named.isEmpty() ? IntStream.rangeClosed(1, PORTS_PROBED)
            : named.stream().mapToInt(Number::intValue);
        return new Registration(name, InvalidInputException.checkName("network", entry.getNetwork().getValue()),
            Target.parse(entry.getAddress(), entry.getDeviceId() == null ? 1 : entry.getDeviceId().longValue(), tls),
            entry.getLocator() == null ? Locator.ofName(name)
                : new Locator(Prefix.parse(entry.getLocator().getValue())),
            entry.getSteering() == Switch.Steering.Insert ? Mode.INSERT : Mode.ENCAPSULATE, subnets,
            ports.boxed().collect(Collectors.toSet()));
    }
}
