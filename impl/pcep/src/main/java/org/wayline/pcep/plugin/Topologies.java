/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import com.google.common.collect.Lists;
import com.google.common.net.InetAddresses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteTransaction;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.wayline.pcep.backend.AllowList;

/**
 * Keeps the plugin's configuration: a topology of Wayline's if there is no other, and the TCP-MD5 keys. In an
 * operator's topology it only adds keys that are missing, and changes those that it added.
 */
final class Topologies {
    /** The id in the plugin's example, so that loading the example takes this topology over, port and all. */
    static final String ID = "pcep-topology";
    /** The {@code ted-name} that marks a topology as Wayline's. */
    static final String TED = "wayline";

    private static final String PCEP = "topology-types/topology-pcep";
    private static final int KEYS_PER_TRANSACTION = 200;
    private static final int RAREST_STATISTICS_SECONDS = 65_535;

    private final Plugin plugin;
    private final Model model;
    private final InetSocketAddress listen;
    private final boolean tedInSessionConfig;
    private Map<InetAddress, String> lastWanted = Map.of();

    Topologies(Plugin plugin, InetSocketAddress listen) {
        this.plugin = plugin;
        this.listen = listen;
        model = plugin.model();
        tedInSessionConfig = model.inTopology(PCEP + "/session-config/ted-name").isPresent();
    }

    /** Brings the configuration in line with the allow-list, and returns how it then stands, by topology. */
    Map<YangInstanceIdentifier, Standing> configure(AllowList peers) throws IOException {
        var topologies = read();
        if (topologies.stream().noneMatch(topology -> topology.at(PCEP).exists())
                || topologies.stream().anyMatch(topology -> isOwn(topology) && !listensRight(topology))) {
            if (topologies.stream().anyMatch(topology -> ID.equals(id(topology)) && !isOwn(topology))) {
                throw new IOException("the topology " + ID + " is not a PCEP topology; configure one with another id");
            }
            writeOwn();
            topologies = read();
        }
        var wanted = new HashMap<InetAddress, String>();
        peers.peers().forEach(peer -> peer.password().ifPresent(key -> wanted.put(peer.prefix().address(), key)));
        var standings = new HashMap<YangInstanceIdentifier, Standing>();
        for (var topology : topologies) {
            if (topology.at(PCEP).exists()) {
                standings.put(model.topology(id(topology)), configureKeys(topology, wanted));
            }
        }
        lastWanted = wanted;
        return standings;
    }

    private List<Tree> read() throws IOException {
        return plugin.read(LogicalDatastoreType.CONFIGURATION, model.root()).at("topology").children();
    }

    private void writeOwn() throws IOException {
        var session = new HashMap<String, Object>(
            Map.of("listen-address", InetAddresses.toAddrString(listen.getAddress()), "listen-port", listen.getPort()));
        var pcep = new HashMap<String, Object>(Map.of("session-config", session));
        (tedInSessionConfig ? session : pcep).put("ted-name", TED);
        // Writing statistics races with the plugin's handling of reports, and the loser can cost the session.
        model.inTopology(PCEP + "/timer").ifPresent(leaf -> pcep.put("timer", RAREST_STATISTICS_SECONDS));
        // With RFC 8232 the plugin keeps the node of a session that has ended, and only statistics would tell.
        model.inTopology(PCEP + "/capabilities/stateful").ifPresent(container -> pcep.put("capabilities",
            Map.of("stateful", Map.of("include-db-version", false, "triggered-initial-sync", false,
                "delta-lsp-sync-capability", false))));
        var topology = model.topologies(Map.of("topology-id", ID, "topology-types", Map.of("topology-pcep", pcep)));
        // Without a graph the plugin closes the session of a router that sends a PCReq. With this one it says NO-PATH.
        var graph = model.emptyGraph("ted://" + TED);
        plugin.write(transaction -> {
            transaction.merge(LogicalDatastoreType.CONFIGURATION, model.root(), topology);
            graph.ifPresent(data ->
                transaction.merge(LogicalDatastoreType.CONFIGURATION, YangInstanceIdentifier.of(data.name()), data));
        });
    }

    private Standing configureKeys(Tree topology, Map<InetAddress, String> wanted) throws IOException {
        var id = id(topology);
        var changes = new HashMap<InetAddress, Consumer<DOMDataTreeWriteTransaction>>();
        wanted.forEach((address, key) -> changes.put(address, setKey(id, InetAddresses.toAddrString(address), key)));
        for (var node : topology.at("node").children()) {
            var nodeId = node.text("node-id").orElseThrow();
            var key = node.text("session-config/password").orElse("");
            if (key.isEmpty() || !InetAddresses.isInetAddress(nodeId)) {
                continue;
            }
            var address = InetAddresses.forString(nodeId);
            if (key.equals(wanted.get(address)) || !isOwn(topology) && !key.equals(lastWanted.get(address))) {
                changes.remove(address);
            } else if (wanted.containsKey(address)) {
                changes.put(address, setKey(id, nodeId, wanted.get(address)));
            } else {
                changes.put(address, dropKey(model.node(id, nodeId), node));
            }
        }
        for (var batch : Lists.partition(List.copyOf(changes.values()), KEYS_PER_TRANSACTION)) {
            plugin.write(transaction -> batch.forEach(change -> change.accept(transaction)));
        }
        return new Standing(isOwn(topology), Set.copyOf(wanted.keySet()), Set.copyOf(changes.keySet()));
    }

    private Consumer<DOMDataTreeWriteTransaction> setKey(String topology, String node, String key) {
        return transaction -> transaction.merge(LogicalDatastoreType.CONFIGURATION, model.root(),
            model.topologies(Map.of("topology-id", topology,
                "node", List.of(Map.of("node-id", node, "session-config", Map.of("password", key))))));
    }

    private Consumer<DOMDataTreeWriteTransaction> dropKey(YangInstanceIdentifier path, Tree node) {
        boolean onlyKey = node.children().size() == 2 && node.at("session-config").children().size() == 1;
        return transaction -> transaction.delete(LogicalDatastoreType.CONFIGURATION,
            onlyKey ? path : path.node(model.pcep("session-config")).node(model.pcep("password")));
    }

    private boolean isOwn(Tree topology) {
        return ID.equals(id(topology)) && topology.at(PCEP)
            .text(tedInSessionConfig ? "session-config/ted-name" : "ted-name").filter(TED::equals).isPresent();
    }

    private boolean listensRight(Tree topology) {
        var session = topology.at(PCEP + "/session-config");
        return session.address("listen-address").filter(listen.getAddress()::equals).isPresent()
            && session.number("listen-port") == listen.getPort();
    }

    private static String id(Tree topology) {
        return topology.text("topology-id").orElseThrow();
    }

    /**
     * How a topology is configured.
     *
     * @param own whether it is Wayline's
     * @param keyed the addresses of the allow-list that need a key to connect to it
     * @param rekeyed the addresses whose keys have just changed, and whose sessions the plugin therefore closes
     */
    record Standing(boolean own, Set<InetAddress> keyed, Set<InetAddress> rekeyed) {
    }
}
