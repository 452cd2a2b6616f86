/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.controller.intent.Scene;

/** Which driver carries each intent of a network, and what its devices last said. */
final class Devices {
    private static final Status UNCONFIRMED =
        new Status(IntentState.INSTALLING, "the devices have not confirmed it yet");

    // By identity: a driver may be a proxy for a service that is gone.
    private final Map<Driver, Attachment> attachments = new IdentityHashMap<>();
    private final Map<IntentId, Carried> carried = new HashMap<>();
    private final Map<IntentId, Removal> removals = new HashMap<>();
    private final AtomicBoolean unread = new AtomicBoolean();
    private final String network;
    private final Threads threads;
    private final Runnable wake;

    /**
     * Starts with no driver.
     *
     * @param network the network's name
     * @param unconfirmed the deleted intents that devices may still hold
     * @param threads where the drivers are called
     * @param wake has the writer call {@link #readReports}
     */
    Devices(String network, List<Withdrawal> unconfirmed, Threads threads, Runnable wake) {
        this.network = network;
        this.threads = threads;
        this.wake = wake;
        unconfirmed.forEach(withdrawal -> removals.put(withdrawal.id(), new Removal(withdrawal, new HashSet<>())));
    }

    /**
     * Attaches new drivers and drops those that are gone. All intents must then be assigned again.
     *
     * @return the last news of the drivers that are gone
     */
    List<RouterNews> useDrivers(List<Driver> drivers) {
        var last = new ArrayList<RouterNews>();
        for (var driver : List.copyOf(attachments.keySet())) {
            if (drivers.stream().noneMatch(present -> present == driver)) {
                var gone = attachments.remove(driver);
                gone.close();
                last.add(gone.inbox().routers());
                carried.values().removeIf(entry -> entry.carrier() == gone);
                removals.values().forEach(removal -> removal.awaited().remove(gone));
            }
        }
        drivers.forEach(driver -> attachments.computeIfAbsent(driver, this::attach));
        return last;
    }

    List<RouterNews> routers() {
        return attachments.values().stream().map(attachment -> attachment.inbox().routers()).toList();
    }

    /** Returns a network as its devices can use it: within their SID depths, and with the outages of its instances. */
    Network restrict(Network whole) {
        var depths = sidDepths();
        if (depths.isEmpty() && whole.instances().isEmpty()) {
            return whole;
        }
        var outages = whole.instances().isEmpty() ? List.<Map<String, String>>of()
            : attachments.values().stream().map(attachment -> attachment.outages(whole)).toList();
        return new Network(whole.nodes().stream().map(node -> within(node, depths.get(node.id()))).toList(),
            whole.links(), whole.instances().stream().map(instance -> judged(whole, instance, outages)).toList());
    }

    /** Returns the SID depth that each headend has announced. */
    Map<String, Integer> sidDepths() {
        var depths = new HashMap<String, Integer>();
        routers().forEach(news -> news.depths().forEach((node, depth) -> depths.merge(node, depth, Math::min)));
        return depths;
    }

    /** Returns whether a driver has asked, since the last call, to be offered every intent again. */
    boolean takeCarriesChanged() {
        return attachments.values().stream().map(Attachment::takeCarriesChanged).reduce(false, Boolean::logicalOr);
    }

    /** Hands each intent's deployment to the driver that carries it, or takes back the one that it had. */
    void assign(Network inForce, Map<IntentId, Optional<Deployment>> deployments) {
        var carriers = new HashMap<IntentId, Attachment>();
        for (var attachment : attachments.values()) {
            attachment.claim(inForce, deployments.values().stream().flatMap(Optional::stream)
                .filter(one -> !carriers.containsKey(one.id())).toList()).forEach(id -> carriers.put(id, attachment));
        }
        // A driver that is behind cannot be asked. What no other claims stays with it, or waits for it.
        var behind = attachments.values().stream().filter(Attachment::isBehind).findFirst().orElse(null);
        deployments.forEach((id, deployment) -> assign(id, deployment, deployment.isEmpty() ? null
            : carriers.getOrDefault(id, Optional.ofNullable(carried.get(id)).map(Carried::carrier)
                .filter(Attachment::isBehind).orElse(behind))));
    }

    private void assign(IntentId id, Optional<Deployment> deployment, Attachment carrier) {
        removals.remove(id);
        var held = carried.get(id);
        if (held != null && held.carrier() != carrier) {
            carried.remove(id);
            held.carrier().withdraw(held.withdrawal());
        }
        if (carrier != null && (!carried.containsKey(id) || !deployment.equals(Optional.of(held.deployment())))) {
            carried.put(id, new Carried(carrier, deployment.orElseThrow(), UNCONFIRMED));
            carrier.want(deployment.orElseThrow());
        }
    }

    /** Takes back a deleted intent. If a driver carries it, it is being removed until the driver says otherwise. */
    void retire(IntentId id) {
        var held = carried.remove(id);
        if (held != null) {
            held.carrier().withdraw(held.withdrawal());
            if (id.kind() != IntentKind.ROUTER_LSP) {
                removals.put(id, new Removal(held.withdrawal(), new HashSet<>(Set.of(held.carrier()))));
            }
        }
    }

    Optional<Withdrawal> pendingRemoval(IntentId id) {
        return Optional.ofNullable(removals.get(id)).map(Removal::withdrawal);
    }

    /** Stops waiting for a removal. Returns whether there was one. */
    boolean forget(IntentId id) {
        return removals.remove(id) != null;
    }

    Optional<Status> status(IntentId id) {
        return Optional.ofNullable(carried.get(id)).map(Carried::status);
    }

    /** Tells the drivers what changed. Call it once the change is durable. */
    void flush(Scene inForce) {
        var defaults = inForce.network().instances().isEmpty() ? DefaultRoutes.NONE : inForce.chaining().tables();
        attachments.values().forEach(attachment -> attachment.flush(inForce.network(), defaults));
    }

    /** Takes in the drivers' reports, and returns the intents that they concern. */
    Set<IntentId> readReports() {
        unread.set(false);
        var concerned = new LinkedHashSet<IntentId>();
        for (var attachment : attachments.values()) {
            attachment.drainStatuses((deployment, status) -> {
                var held = carried.get(deployment.id());
                if (held != null && held.carrier() == attachment && held.deployment().equals(deployment)) {
                    carried.put(deployment.id(), new Carried(attachment, deployment, status));
                    concerned.add(deployment.id());
                }
            });
            attachment.inbox().drainRemovals(id -> {
                var removal = removals.get(id);
                if (removal != null && removal.awaited().remove(attachment) && removal.awaited().isEmpty()) {
                    removals.remove(id);
                    concerned.add(id);
                }
            });
        }
        return concerned;
    }

    void abandon() {
        attachments.values().forEach(Attachment::abandon);
    }

    void close() {
        useDrivers(List.of());
    }

    private static Node within(Node node, Integer depth) {
        return depth == null ? node : node.withMaxSids(Math.min(depth, node.maxSids().orElse(depth)));
    }

    private static Instance judged(Network whole, Instance instance, List<Map<String, String>> outages) {
        if (whole.nodeIndex(instance.node()) < 0) {
            return instance.out("is at the unknown node '" + instance.node() + "'");
        }
        return outages.stream().map(found -> found.get(instance.id())).filter(Objects::nonNull).sorted().findFirst()
            .map(instance::out).orElse(instance);
    }

    private Attachment attach(Driver driver) {
        var attachment = new Attachment(driver, network, threads, () -> {
            if (unread.compareAndSet(false, true)) {
                wake.run();
            }
        });
        if (attachment.mayInstall()) {
            removals.values().forEach(removal -> {
                removal.awaited().add(attachment);
                attachment.withdraw(removal.withdrawal());
            });
        }
        return attachment;
    }

    private record Carried(Attachment carrier, Deployment deployment, Status status) {
        Withdrawal withdrawal() {
            return new Withdrawal(deployment.id(), deployment.source());
        }
    }

    private record Removal(Withdrawal withdrawal, Set<Attachment> awaited) {
    }
}
