/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Peer;

class TopologiesTest {
    private static final String SESSION = "topology-types/topology-pcep/session-config";

    private final Bench bench = new Bench();
    private final Topologies topologies = new Topologies(bench.plugin, Bench.LISTEN);

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void waylinesTopologyIsMadeAndFollowsTheListenAddress() throws IOException {
        topologies.configure(AllowList.EMPTY);
        assertThat(read(Topologies.ID).address(SESSION + "/listen-address")).contains(Bench.LISTEN.getAddress());
        assertThat(read(Topologies.ID).number(SESSION + "/listen-port")).isEqualTo(Bench.LISTEN.getPort());
        assertThat(bench.plugin.read(LogicalDatastoreType.CONFIGURATION, YangInstanceIdentifier.of())
            .at("graph-topology/graph").children()).extracting(graph -> graph.text("name").orElseThrow())
            .containsExactly("ted://wayline");

        new Topologies(bench.plugin, new InetSocketAddress(Bench.LISTEN.getAddress(), 5)).configure(AllowList.EMPTY);
        assertThat(read(Topologies.ID).number(SESSION + "/listen-port")).isEqualTo(5);
    }

    @Test
    void keysFollowTheAllowList() throws IOException {
        configure(Bench.peer("192.0.2.1", "one"), Bench.peer("2001:db8::1", "two"), Bench.peer("10.0.0.0/8", null));
        assertThat(keys(Topologies.ID)).containsOnly(Map.entry("192.0.2.1", "one"), Map.entry("2001:db8::1", "two"));
        configure(Bench.peer("192.0.2.1", "three"));
        assertThat(keys(Topologies.ID)).containsOnly(Map.entry("192.0.2.1", "three"));
    }

    @Test
    void anOperatorsTopologyAndKeysStay() throws IOException {
        write("""
            {'topology-id': 'pcep-topology',
             'topology-types': {'topology-pcep': {'session-config': {'listen-port': 4190}}},
             node: [{'node-id': '192.0.2.1', 'session-config': {password: theirs}}]}""");
        final var before = read(Topologies.ID);

        configure(Bench.peer("192.0.2.1", "ours"), Bench.peer("192.0.2.2", "one"));
        configure(Bench.peer("192.0.2.1", "ours"), Bench.peer("192.0.2.2", "two"));
        assertThat(keys(Topologies.ID)).containsOnly(Map.entry("192.0.2.1", "theirs"), Map.entry("192.0.2.2", "two"));
        configure();
        assertThat(read(Topologies.ID)).isEqualTo(before);
    }

    @Test
    void noTopologyIsAddedBesideAnOperators() throws IOException {
        write("{'topology-id': theirs, 'topology-types': {'topology-pcep': {}}}");
        configure();
        assertThat(read(Topologies.ID).exists()).isFalse();
    }

    @Test
    void anotherKindOfTopologyWithTheSameIdIsLeftAlone() throws IOException {
        write("{'topology-id': 'pcep-topology'}");
        assertThatThrownBy(this::configure).hasMessageContaining("is not a PCEP topology");
    }

    private void configure(Peer... peers) throws IOException {
        topologies.configure(new AllowList(List.of(peers)));
    }

    private void write(String topology) throws IOException {
        bench.plugin.write(transaction -> transaction.merge(LogicalDatastoreType.CONFIGURATION, Bench.MODEL.root(),
            Bench.MODEL.topologies(Bench.json(topology))));
    }

    private Tree read(String topology) throws IOException {
        return bench.plugin.read(LogicalDatastoreType.CONFIGURATION, Bench.MODEL.topology(topology));
    }

    private Map<String, String> keys(String topology) throws IOException {
        return read(topology).at("node").children().stream().collect(Collectors.toMap(
            node -> node.text("node-id").orElseThrow(), node -> node.text("session-config/password").orElseThrow()));
    }
}
