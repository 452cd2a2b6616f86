/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.wayline.api.network.Node;
import org.wayline.api.network.Router;

/** A router, with all that its areas and IGP instances say of it. */
final class Device {
    private final List<IgpNode> members = new ArrayList<>();
    private final List<Advert.OfPrefix> prefixes = new ArrayList<>();
    private final Set<Area> overloadedIn = new HashSet<>();
    private Optional<String> name = Optional.empty();
    private Router router = Router.UNKNOWN;
    private OptionalInt sidDepth = OptionalInt.empty();
    private boolean described;

    Device(IgpNode node) {
        members.add(node);
    }

    void add(Advert advert) {
        switch (advert) {
            case Advert.OfNode node -> {
                described = true;
                name = name.or(node::name);
                router = node.router().under(router);
                node.sidDepth().ifPresent(this::limitDepth);
                if (node.overloaded()) {
                    overloadedIn.add(node.area());
                }
            }
            case Advert.OfLink link -> {
                router = link.router().under(router);
                link.value(Advert.Value.SID_DEPTH).ifPresent(depth -> limitDepth(depth.intValue()));
            }
            case Advert.OfPrefix prefix -> prefixes.add(prefix);
        }
    }

    /** Takes the node SID from one of the prefixes, and the router id too if there is no other. */
    void chooseSid(Predicate<Advert.OfPrefix> unique) {
        var own = prefixes.stream().filter(prefix -> prefix.host().isPresent() && prefix.sid().isPresent())
            .filter(unique).sorted(Comparator
                .comparing((Advert.OfPrefix prefix) -> prefix.host().orElseThrow() instanceof Inet6Address)
                .thenComparing(prefix -> !prefix.host().equals(router.routerId())
                    && !prefix.host().equals(router.routerIdV6()))
                .thenComparing(prefix -> prefix.host().orElseThrow().getAddress(), Arrays::compareUnsigned))
            .toList();
        var hosts = own.stream().map(prefix -> prefix.host().orElseThrow()).toList();
        var index = own.isEmpty() ? OptionalInt.empty() : own.getFirst().sid().orElseThrow().index(router);
        router = new Router(hosts.stream().filter(Inet4Address.class::isInstance).findFirst(),
            hosts.stream().filter(Inet6Address.class::isInstance).findFirst(), index, List.of()).under(router);
    }

    void dropSid() {
        router = new Router(router.routerId(), router.routerIdV6(), OptionalInt.empty(), router.srgb());
    }

    /** Becomes one with what another IGP instance knows of the same router. Returns false if it is no other. */
    boolean absorb(Device other) {
        if (members.stream().anyMatch(member -> member.igp().equals(other.first().igp()))) {
            return false;
        }
        members.addAll(other.members);
        overloadedIn.addAll(other.overloadedIn);
        name = name.or(() -> other.name);
        router = other.router.under(router);
        other.sidDepth.ifPresent(this::limitDepth);
        described |= other.described;
        return true;
    }

    /** Returns its name, else its router id, else its IGP id. */
    String preferredId() {
        return name.or(() -> address().map(InetAddress::getHostAddress)).orElse(first().router());
    }

    Optional<InetAddress> address() {
        return router.routerId().or(router::routerIdV6);
    }

    IgpNode first() {
        return members.getFirst();
    }

    List<IgpNode> members() {
        return members;
    }

    Router router() {
        return router;
    }

    /** Returns whether it has a node NLRI, and is not only the end of a link. */
    boolean isDescribed() {
        return described;
    }

    boolean isOverloaded(Area area) {
        return overloadedIn.contains(area);
    }

    Node toNode(String id) {
        return new Node(id, Optional.empty(), sidDepth, router);
    }

    private void limitDepth(int depth) {
        sidDepth = OptionalInt.of(Math.min(depth, sidDepth.orElse(depth)));
    }
}
