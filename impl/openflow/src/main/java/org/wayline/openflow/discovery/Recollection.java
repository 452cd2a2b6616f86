/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;

/** The network as it was before a restart. It stands in for whatever has not been found or measured again. */
final class Recollection {
    /** Open vSwitch waits up to 8 s between attempts to connect. */
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(20);

    private final Wiring wiring;
    private Network before;
    private long firstContactAt = -1;
    private long settledAt = -1;

    Recollection(Network before, Wiring wiring) {
        this.before = before;
        this.wiring = wiring;
    }

    /** Returns whether a switch has connected since the start. */
    boolean hasContact() {
        return firstContactAt >= 0;
    }

    boolean isSettled() {
        return settledAt >= 0;
    }

    boolean isRediscovering() {
        return !isSettled() && !before.nodes().isEmpty();
    }

    /** Returns whether this has changed what is to be reported. */
    boolean advance(long now, Duration forgetAfter) {
        if (!hasContact() && !wiring.switches().isEmpty()) {
            firstContactAt = now;
        }
        if (hasContact() && !isSettled() && (now - firstContactAt >= PATIENCE || isAllFound())) {
            settledAt = now;
            return true;
        }
        if (isSettled() && !before.nodes().isEmpty() && now - settledAt >= forgetAfter.toNanos()) {
            before = Network.EMPTY;
            return true;
        }
        return false;
    }

    List<Node> nodes() {
        return before.nodes();
    }

    /** Returns the links as they were, but down once they have had their time, or their port is known to be down. */
    Stream<Link> links() {
        return before.links().stream()
            .map(link -> link.toBuilder().up(link.up() && !isSettled() && !isPortDown(link)).build());
    }

    Optional<Link> link(String id, String destination) {
        return before.link(id).filter(link -> link.destination().equals(destination));
    }

    /** Returns the switch that a port led to, until rediscovery has had its time. */
    Optional<String> formerPeer(Port port) {
        return isSettled() ? Optional.empty() : before.link(port.id()).map(Link::destination);
    }

    private boolean isAllFound() {
        return wiring.ports().noneMatch(port -> port.role == Switch.Role.UNKNOWN)
            && before.nodes().stream().allMatch(node -> wiring.connected(node.id()).isPresent())
            && links().filter(Link::up).allMatch(link -> wiring.workingLink(Port.parse(link.id())).isPresent());
    }

    private boolean isPortDown(Link link) {
        return wiring.connected(link.source()).isPresent() && wiring.port(Port.parse(link.id())).isEmpty();
    }
}
