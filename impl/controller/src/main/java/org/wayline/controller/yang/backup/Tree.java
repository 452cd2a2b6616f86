/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.backup;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.Store;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;

/** The two lists in which a network has an entry. */
enum Tree {
    CONFIGURATION("wayline-network:networks", Networks.QNAME, "network"),
    RECORDS("wayline-store:store", Store.QNAME, "stored-network");

    private final String member;
    private final QName container;
    private final QName list;
    private final QName key;

    Tree(String member, QName container, String list) {
        this.member = member;
        this.container = container;
        this.list = QName.create(container, list);
        key = QName.create(container, "name");
    }

    /** Returns the name of the container in RFC 7951's JSON. */
    String member() {
        return member;
    }

    YangInstanceIdentifier path(String network) {
        return YangInstanceIdentifier.of(container, list).node(NodeIdentifierWithPredicates.of(list, key, network));
    }

    String name(MapEntryNode entry) {
        return String.valueOf(entry.name().getValue(key));
    }

    MapEntryNode emptyEntry(String network) {
        return ImmutableNodes.newMapEntryBuilder()
            .withNodeIdentifier(NodeIdentifierWithPredicates.of(list, key, network))
            .withChild(ImmutableNodes.leafNode(key, network)).build();
    }

    ContainerNode wrap(List<MapEntryNode> entries) {
        return ImmutableNodes.newContainerBuilder().withNodeIdentifier(new NodeIdentifier(container))
            .withChild(ImmutableNodes.newSystemMapBuilder().withNodeIdentifier(new NodeIdentifier(list))
                .withValue(entries).build()).build();
    }

    /** Returns a container's entries by name. */
    SortedMap<String, MapEntryNode> unwrap(ContainerNode tree) {
        var entries = new TreeMap<String, MapEntryNode>();
        if (tree.childByArg(new NodeIdentifier(list)) instanceof MapNode all) {
            all.body().forEach(entry -> entries.put(name(entry), entry));
        }
        return entries;
    }
}
