/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.List;
import java.util.Optional;
import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Degrees;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.Host;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.HostKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.Link;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.Node;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.NodeKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Network;
import org.wayline.controller.intent.ClassProfiles;
import org.wayline.controller.intent.Scene;
import org.wayline.controller.network.NetworkView;
import org.wayline.engine.graph.Graph;

/** Writes a network's own part of the operational datastore: only the entries that differ from the last view. */
public final class NetworkState {
    private static final LogicalDatastoreType OPERATIONAL = LogicalDatastoreType.OPERATIONAL;
    private static final NetworkView NOTHING = new NetworkView(
        Scene.unbooked(Graph.of(Network.EMPTY), new ClassProfiles(List.of())), 0, List.of(), Optional.empty());

    private final WriteOperations writing;
    private final String name;

    public NetworkState(WriteOperations writing, String name) {
        this.writing = writing;
        this.name = name;
    }

    /** Writes the difference. With no last view, the entry is replaced. */
    public void write(Optional<NetworkView> last, NetworkView after) {
        var before = last.orElse(NOTHING);
        var network = after.scene().network();
        var summary = new NetworkBuilder().setName(new EntryName(name))
            .setNodeCount(Uint32.valueOf(network.nodes().size())).setLinkCount(Uint32.valueOf(network.links().size()))
            .setDemandCount(Uint32.valueOf(after.demandCount()))
            .setOrigin(after.live().map(live -> live.latest().source()).orElse(null))
            .setStale(after.stale().orElse(null))
            .setWarning(Values.leafList(after.warnings())).build();
        if (last.isEmpty()) {
            writing.put(OPERATIONAL, NetworkModel.path(name), summary);
        } else if (!sameSize(before, after)) {
            writing.merge(OPERATIONAL, NetworkModel.path(name), summary);
        }
        writeNodes(before.scene().network(), network);
        writeLinks(before, after);
        InstanceModel.show(writing, name, before.scene(), after.scene());
        new LiveState(writing, name).write(before, after);
        after.scene().profiles().all().stream().filter(profile -> !before.scene().profiles().all().contains(profile))
            .forEach(profile -> QosModel.show(writing, name, profile));
    }

    static DataObjectIdentifier<Host> hostPath(String network, String mac) {
        return NetworkModel.path(network).toBuilder().child(Host.class, new HostKey(mac)).build();
    }

    private static boolean sameSize(NetworkView before, NetworkView after) {
        return before.demandCount() == after.demandCount()
            && before.scene().graph().nodeCount() == after.scene().graph().nodeCount()
            && before.scene().graph().linkCount() == after.scene().graph().linkCount();
    }

    private void writeNodes(Network before, Network after) {
        if (before.nodes().equals(after.nodes())) {
            return;
        }
        before.nodes().stream().filter(node -> after.nodeIndex(node.id()) < 0)
            .forEach(node -> writing.delete(OPERATIONAL, nodePath(node.id())));
        for (var node : after.nodes()) {
            if (!before.node(node.id()).equals(Optional.of(node))) {
                var entry = RouterValues.show(new NodeBuilder(), node.router()).setId(node.id())
                    .setMaxSids(Values.sidLimit(node.maxSids()));
                node.location().ifPresent(place -> entry.setLatitude(degrees(place.latitude()))
                    .setLongitude(degrees(place.longitude())));
                writing.put(OPERATIONAL, nodePath(node.id()), entry.build());
            }
        }
    }

    private void writeLinks(NetworkView beforeView, NetworkView afterView) {
        var before = beforeView.scene();
        var after = afterView.scene();
        boolean sameLinks = before.network().links().equals(after.network().links());
        if (!sameLinks) {
            before.network().links().stream().filter(link -> after.network().linkIndex(link.id()) < 0)
                .forEach(link -> writing.delete(OPERATIONAL, linkPath(link.id())));
        }
        for (int index = 0; index < after.graph().linkCount(); index++) {
            var link = after.graph().link(index);
            int old = sameLinks ? index : before.network().linkIndex(link.id());
            long reserved = after.reservations().reservedKbps(index);
            var telemetry = afterView.telemetry(link.id());
            if (old < 0 || before.reservations().reservedKbps(old) != reserved
                    || !sameLinks && !before.graph().link(old).equals(link)
                    || !beforeView.telemetry(link.id()).equals(telemetry)) {
                var entry = RouterValues.show(new LinkBuilder(), link);
                if (!link.grade().equals(Grade.USUAL)) {
                    entry.setPrice(Uint32.valueOf(link.grade().price()))
                        .setAvailabilityPpm(Uint32.valueOf(link.grade().availabilityPpm()))
                        .setReliabilityPpm(Uint32.valueOf(link.grade().reliabilityPpm()));
                }
                writing.put(OPERATIONAL, linkPath(link.id()), LiveState.measured(entry, link, telemetry)
                    .setId(link.id()).setSource(link.source()).setDestination(link.destination()).setEnabled(link.up())
                    .setIgpMetric(Uint32.valueOf(link.igpMetric())).setTeMetric(Uint32.valueOf(link.teMetric()))
                    .setCapacityKbps(Values.kbps(link.capacityKbps())).setReservedKbps(Values.kbps(reserved))
                    .setDelayUs(Values.micros(link.delayMicros())).setLossPpm(Values.ppm(link.lossPpm())).build());
            }
        }
    }

    private DataObjectIdentifier<Node> nodePath(String id) {
        return NetworkModel.path(name).toBuilder().child(Node.class, new NodeKey(id)).build();
    }

    private DataObjectIdentifier<Link> linkPath(String id) {
        return NetworkModel.path(name).toBuilder().child(Link.class, new LinkKey(id)).build();
    }

    private static Degrees degrees(double value) {
        return new Degrees(Decimal64.of(6, Math.round(value * 1e6)));
    }
}
