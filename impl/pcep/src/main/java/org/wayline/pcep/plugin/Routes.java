/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import com.google.common.net.InetAddresses;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.network.Prefix;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Nai;

/** Explicit and recorded routes, in the plugin's model. */
final class Routes {
    private Routes() {
    }

    static Map<String, ?> write(List<Hop> route, Map<Integer, Nai> nais) {
        return Map.of("subobject", IntStream.range(0, route.size())
            .mapToObj(i -> subobject(route.get(i), Optional.ofNullable(nais.get(i)))).toList());
    }

    static String family(InetAddress address) {
        return address instanceof Inet6Address ? "ipv6" : "ipv4";
    }

    /** Reads a route. The labels that RSVP records beside its hops are no hops. */
    static List<Hop> read(Tree route) {
        return route.at("subobject").children().stream().filter(subobject -> !subobject.at("label").exists())
            .map(Routes::hop).toList();
    }

    private static Map<String, ?> subobject(Hop hop, Optional<Nai> nai) {
        return switch (hop) {
            case Hop.Label label -> {
                var fields = new HashMap<String, Object>(Map.of("loose", false, "m-flag", true, "sid", label.label()));
                // The plugin cannot write NAI type 0, and fails on a subobject without a type.
                fields.putAll(nai.map(Routes::nai).orElse(Map.of("nai-type", "ipv4-node-id")));
                yield fields;
            }
            case Hop.Address address -> Map.of("loose", address.loose(),
                "ip-prefix", Map.of("ip-prefix", Prefix.of(address.address()).toString()));
            case Hop.Other other -> throw new IllegalArgumentException("cannot send " + other.words());
        };
    }

    private static Map<String, String> nai(Nai nai) {
        return switch (nai) {
            case Nai.OfNode(var id) ->
                Map.of("nai-type", family(id) + "-node-id", "ip-address", InetAddresses.toAddrString(id));
            case Nai.OfAdjacency(var local, var remote) -> Map.of("nai-type", family(local) + "-adjacency",
                "local-ip-address", InetAddresses.toAddrString(local),
                "remote-ip-address", InetAddresses.toAddrString(remote));
        };
    }

    private static Hop hop(Tree subobject) {
        if (subobject.at("sid").exists()) {
            return subobject.flag("m-flag") ? new Hop.Label((int) subobject.number("sid"))
                : new Hop.Other("SID index " + subobject.number("sid"));
        }
        return Stream.of("ip-prefix/ip-prefix", "ip-address", "remote-ip-address", "remote-ipv6-address")
            .flatMap(path -> subobject.address(path).stream()).findFirst()
            .<Hop>map(address -> new Hop.Address(address, subobject.flag("loose")))
            .orElseGet(() -> new Hop.Other("a hop with neither an address nor a label"));
    }
}
