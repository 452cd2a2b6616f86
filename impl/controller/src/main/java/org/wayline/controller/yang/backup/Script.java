/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.Store;
import org.opendaylight.yangtools.yang.common.Empty;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNodeContainer;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.wayline.api.InvalidInputException;
import org.wayline.controller.yang.datastore.Transactions;

/**
 * The transactions that put a network in place of whatever has its name, each below the datastore's limit. The first
 * sets the leaf {@code restoring} and the last removes it, so a crash between them leaves no network that looks whole.
 */
final class Script {
    private static final QName RESTORING = QName.create(Store.QNAME, "restoring");
    // Generous estimates of what the datastore serialises, apart from names and values.
    private static final int PATH_BYTES = 400;
    private static final int NODE_BYTES = 12;

    private final List<List<Step>> transactions = new ArrayList<>();
    private long room;

    private Script() {
    }

    static List<List<Step>> of(Image image) {
        var script = new Script();
        var configuration = Tree.CONFIGURATION.path(image.name());
        var records = Tree.RECORDS.path(image.name());
        script.add(configuration, Optional.empty());
        script.split(records, ImmutableNodes.builderFactory().newMapEntryBuilder(image.records())
            .withChild(ImmutableNodes.leafNode(RESTORING, Empty.value())).build());
        script.split(configuration, image.configuration());
        script.add(records.node(RESTORING), Optional.empty());
        return script.transactions;
    }

    private void split(YangInstanceIdentifier path, MapEntryNode entry) {
        if (bytes(path) + bytes(entry) <= Transactions.MOST_BYTES / 2) {
            add(path, Optional.of(entry));
            return;
        }
        var lists = entry.body().stream().filter(MapNode.class::isInstance).map(MapNode.class::cast).toList();
        var head = ImmutableNodes.builderFactory().newMapEntryBuilder(entry);
        lists.forEach(list -> head.withoutChild(list.name()));
        add(path, Optional.of(head.build()));
        lists.forEach(list -> list.body().forEach(inner -> split(path.node(list.name()).node(inner.name()), inner)));
    }

    private void add(YangInstanceIdentifier path, Optional<NormalizedNode> node) {
        long bytes = bytes(path) + node.map(Script::bytes).orElse(0L);
        if (bytes > Transactions.MOST_BYTES) {
            throw new InvalidInputException("an entry of '" + path.getLastPathArgument().getNodeType().getLocalName()
                + "' has about " + bytes + " bytes, and the datastore takes " + Transactions.MOST_BYTES + " at once");
        }
        if (bytes > room) {
            transactions.add(new ArrayList<>());
            room = Transactions.MOST_BYTES;
        }
        room -= bytes;
        transactions.getLast().add(new Step(path, node));
    }

    private static long bytes(YangInstanceIdentifier path) {
        return PATH_BYTES + path.getPathArguments().stream().mapToLong(Script::keyBytes).sum();
    }

    private static long bytes(NormalizedNode node) {
        long own = NODE_BYTES + node.name().getNodeType().getLocalName().length() + keyBytes(node.name());
        return own + (node instanceof NormalizedNodeContainer<?> parent
            ? parent.body().stream().mapToLong(Script::bytes).sum() : valueBytes(node.body()));
    }

    private static long keyBytes(YangInstanceIdentifier.PathArgument step) {
        return step instanceof YangInstanceIdentifier.NodeIdentifierWithPredicates keys
            ? keys.values().stream().mapToLong(Script::valueBytes).sum() : 0;
    }

    private static long valueBytes(Object value) {
        return value instanceof byte[] binary ? binary.length : value.toString().getBytes(UTF_8).length;
    }

    /** A write, or without a node a deletion. */
    record Step(YangInstanceIdentifier path, Optional<NormalizedNode> node) {
    }
}
