/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.sense;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeChangeListener;
import org.opendaylight.mdsal.binding.api.DataTreeModification;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.inventory.rev130819.FlowCapableNode;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.inventory.rev130819.FlowCapableNodeConnector;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.port.rev130925.PortFeatures;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.NodeConnectorId;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.NodeConnectorRef;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.NodeId;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.NodeRef;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.Nodes;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.node.NodeConnector;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.node.NodeConnectorKey;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.nodes.Node;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.nodes.NodeKey;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.binding.DataObjectReference;
import org.opendaylight.yangtools.concepts.Registration;
import org.wayline.openflow.discovery.Description;
import org.wayline.openflow.discovery.Event;
import org.wayline.openflow.discovery.Sensors;
import org.wayline.openflow.fabric.Port;

/** Follows the switches and ports in OpenFlowPlugin's inventory, and translates their names. */
final class Inventory implements DataTreeChangeListener<Node> {
    private static final Pattern SWITCH = Pattern.compile("openflow:\\d+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,10}");
    /** Higher numbers are reserved ports, such as the switch's own network stack. */
    private static final long LAST_PHYSICAL_PORT = 0xffff_ff00L;

    private final Consumer<Event> events;

    private Inventory(Consumer<Event> events) {
        this.events = events;
    }

    static Registration follow(DataBroker broker, Consumer<Event> events) {
        return broker.registerTreeChangeListener(LogicalDatastoreType.OPERATIONAL,
            DataObjectReference.builder(Nodes.class).child(Node.class).build(), new Inventory(events));
    }

    static NodeRef switchRef(String switchId) {
        return new NodeRef(path(switchId).build());
    }

    static NodeConnectorRef portRef(Port port) {
        var id = port.number() == Sensors.LOOP ? port.switchId() + ":TABLE" : port.id();
        return new NodeConnectorRef(
            path(port.switchId()).child(NodeConnector.class, new NodeConnectorKey(new NodeConnectorId(id))).build());
    }

    /** Returns the port where a packet came in, if it is a physical one or the packet is a loop. */
    static Optional<Port> ingress(NodeConnectorRef reference) {
        if (reference == null || !(reference.getValue() instanceof DataObjectIdentifier.WithKey<?, ?> path)
                || !(path.key() instanceof NodeConnectorKey key)) {
            return Optional.empty();
        }
        var id = key.getId().getValue();
        var switchId = id.substring(0, Math.max(0, id.lastIndexOf(':')));
        return (id.endsWith(":CONTROLLER") ? Optional.of(Sensors.LOOP) : number(key.getId()))
            .map(number -> new Port(switchId, number));
    }

    /** Returns a physical port's number. Statistics name a port by its number alone. */
    static Optional<Long> number(NodeConnectorId id) {
        return Optional.of(id.getValue().substring(id.getValue().lastIndexOf(':') + 1))
            .filter(NUMBER.asMatchPredicate()).map(Long::valueOf)
            .filter(number -> number > 0 && number <= LAST_PHYSICAL_PORT);
    }

    @Override
    public void onDataTreeChanged(List<DataTreeModification<Node>> changes) {
        for (var change : changes) {
            var node = change.getRootNode().dataAfter();
            var id = requireNonNullElse(node, change.getRootNode().dataBefore()).getId().getValue();
            if (SWITCH.matcher(id).matches()) {
                var device = node == null ? null : node.augmentation(FlowCapableNode.class);
                events.accept(device == null ? new Event.Disconnected(id)
                    : new Event.Described(new Description(id, address(device), product(device), ports(node))));
            }
        }
    }

    private static DataObjectIdentifier.Builder.WithKey<Node, NodeKey> path(String switchId) {
        return DataObjectIdentifier.builder(Nodes.class).child(Node.class, new NodeKey(new NodeId(switchId)));
    }

    private static String address(FlowCapableNode device) {
        var address = device.getIpAddress();
        var port = device.getPortNumber();
        return address == null || port == null ? "" : address.stringValue() + ":" + port.getValue();
    }

    private static String product(FlowCapableNode device) {
        return Stream.of(device.getHardware(), device.getSoftware()).filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    }

    private static Map<Long, Description.Socket> ports(Node node) {
        var ports = new HashMap<Long, Description.Socket>();
        for (var connector : node.nonnullNodeConnector().values()) {
            var port = connector.augmentation(FlowCapableNodeConnector.class);
            if (port != null) {
                number(connector.getId()).ifPresent(number -> ports.put(number, socket(port)));
            }
        }
        return ports;
    }

    static Description.Socket socket(FlowCapableNodeConnector port) {
        var state = port.getState();
        var configuration = port.getConfiguration();
        var mac = port.getHardwareAddress();
        var speed = port.getCurrentSpeed();
        boolean down = state != null && Boolean.TRUE.equals(state.getLinkDown())
            || configuration != null && configuration.getPORTDOWN();
        return new Description.Socket(requireNonNullElse(port.getName(), ""),
            mac == null ? 0 : HexFormat.fromHexDigitsToLong(mac.getValue().replace(":", "")), !down,
            speed == null || speed.toJava() == 0 ? flaggedKbps(port.getCurrentFeature()) : speed.toJava());
    }

    /** A switch may give a common speed by its flag alone (OpenFlow 1.3.5, 7.2.1). The highest counts. */
    private static long flaggedKbps(PortFeatures flags) {
        return flags == null ? 0 : Map.of(
            10_000L, flags.getTenMbHd() || flags.getTenMbFd(),
            100_000L, flags.getHundredMbHd() || flags.getHundredMbFd(),
            1_000_000L, flags.getOneGbHd() || flags.getOneGbFd(),
            10_000_000L, flags.getTenGbFd(),
            40_000_000L, flags.getFortyGbFd(),
            100_000_000L, flags.getHundredGbFd(),
            1_000_000_000L, flags.getOneTbFd())
            .entrySet().stream().filter(Map.Entry::getValue).mapToLong(Map.Entry::getKey).max().orElse(0);
    }
}
