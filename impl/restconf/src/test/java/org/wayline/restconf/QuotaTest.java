/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.ServiceChain;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.Lsp;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.opendaylight.yangtools.yang.data.tree.spi.DataTreeCandidateNodes;
import org.opendaylight.yangtools.yang.model.api.SchemaContext;
import org.wayline.api.Limit;

class QuotaTest {
    private static final int MOST = Limit.INTENTS.most();

    @Test
    void intentsOfAllKindsCountTogetherInEachNetwork() {
        assertThat(excess(null, networks(2, MOST - 1, 1))).isEmpty();
        assertThat(excess(networks(1, MOST - 1, 1), networks(1, MOST - 1, 2))).contains(Limit.INTENTS.refusal());
    }

    @Test
    void networksAreCounted() {
        assertThat(excess(null, networks(Limit.NETWORKS.most(), 0, 0))).isEmpty();
        assertThat(excess(null, networks(Limit.NETWORKS.most() + 1, 0, 0))).contains(Limit.NETWORKS.refusal());
    }

    @Test
    void whatIsStoredPastALimitCanChangeAndShrinkButNotGrow() {
        var stored = networks(1, MOST, 5);
        assertThat(excess(stored, networks(1, MOST + 1, 4))).isEmpty();
        assertThat(excess(stored, null)).isEmpty();
        assertThat(excess(stored, networks(1, MOST, 6))).isPresent();
        assertThat(excess(networks(2000, 0, 0), networks(1999, 0, 0))).isEmpty();
    }

    private static Optional<String> excess(ContainerNode before, ContainerNode after) {
        return Quota.excess(DataTreeCandidateNodes.containerDelta(root(before), root(after)).iterator().next());
    }

    private static ContainerNode root(ContainerNode networks) {
        var root = ImmutableNodes.newContainerBuilder().withNodeIdentifier(new NodeIdentifier(SchemaContext.NAME));
        return (networks == null ? root : root.withChild(networks)).build();
    }

    private static ContainerNode networks(int count, int lsps, int chains) {
        return ImmutableNodes.newContainerBuilder().withNodeIdentifier(new NodeIdentifier(Networks.QNAME))
            .withChild(list(Network.QNAME, count, list(Lsp.QNAME, lsps), list(ServiceChain.QNAME, chains))).build();
    }

    private static MapNode list(QName type, int count, MapNode... children) {
        var key = QName.create(type, "name");
        var list = ImmutableNodes.newSystemMapBuilder().withNodeIdentifier(new NodeIdentifier(type));
        for (int i = 0; i < count; i++) {
            var entry = ImmutableNodes.newMapEntryBuilder()
                .withNodeIdentifier(NodeIdentifierWithPredicates.of(type, key, "n" + i))
                .withChild(ImmutableNodes.leafNode(key, "n" + i));
            List.of(children).forEach(entry::withChild);
            list.withChild(entry.build());
        }
        return list.build();
    }
}
