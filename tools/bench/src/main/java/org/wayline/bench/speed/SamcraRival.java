/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import com.google.common.net.InetAddresses;
import com.google.common.util.concurrent.FluentFuture;
import java.lang.reflect.Proxy;
import java.util.function.Function;
import org.opendaylight.algo.impl.Samcra;
import org.opendaylight.graph.ConnectedGraph;
import org.opendaylight.graph.impl.ConnectedGraphServer;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.CommitInfo;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Address;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.graph.rev220720.Delay;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.graph.rev220720.edge.EdgeAttributesBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.graph.rev220720.graph.topology.Graph.DomainScope;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.graph.rev220720.graph.topology.graph.EdgeBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.graph.rev220720.graph.topology.graph.VertexBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.graph.rev220720.graph.topology.graph.VertexKey;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.path.computation.rev220324.AddressFamily;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.path.computation.rev220324.ComputationStatus;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.path.computation.rev220324.get.constrained.path.input.ConstraintsBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.engine.graph.Graph;

/** Puts queries to the SAMCRA of OpenDaylight's bgpcep. Only its own JVM has the jars that this class needs. */
final class SamcraRival {
    private SamcraRival() {
    }

    static Function<Query, Call<?>> on(Graph graph) {
        var copy = copy(graph);
        return query -> {
            var source = new VertexKey(key(query.source()));
            var target = new VertexKey(key(query.target()));
            var constraints = new ConstraintsBuilder().setAddressFamily(AddressFamily.Ipv4)
                .setDelay(new Delay(Uint32.valueOf(query.maxDelayMicros()))).build();
            // bgpcep's own server also makes an instance for each request.
            return new Call<>(() -> new Samcra(copy).computeP2pPath(source, target, constraints),
                path -> path.getStatus() == ComputationStatus.Completed && query.isMetBy(graph,
                    path.nonnullPathDescription().stream().mapToInt(hop -> link(hop.getIpv4())).toArray()));
        };
    }

    private static ConnectedGraph copy(Graph graph) {
        var copy = new ConnectedGraphServer(forgetful(DataBroker.class))
            .createConnectedGraph("bench", DomainScope.IntraDomain);
        for (int node = 0; node < graph.nodeCount(); node++) {
            copy.addVertex(new VertexBuilder().setVertexId(key(node)).setName(graph.node(node).id()).build());
        }
        for (int index = 0; index < graph.linkCount(); index++) {
            var link = graph.link(index);
            var address = new Ipv4Address(InetAddresses.fromInteger(index).getHostAddress());
            copy.addEdge(new EdgeBuilder().setEdgeId(key(index)).setName(link.id())
                .setLocalVertexId(key(graph.source(index))).setRemoteVertexId(key(graph.destination(index)))
                .setEdgeAttributes(new EdgeAttributesBuilder().setLocalAddress(address).setRemoteAddress(address)
                    .setMetric(Uint32.valueOf(link.igpMetric())).setTeMetric(Uint32.valueOf(link.teMetric()))
                    .setDelay(new Delay(Uint32.valueOf(link.delayMicros()))).build()).build());
        }
        return copy;
    }

    // SAMCRA names a path's links by their addresses, so each link's address is its index.
    private static int link(Ipv4Address address) {
        return InetAddresses.coerceToInteger(InetAddresses.forString(address.getValue()));
    }

    private static Uint64 key(int index) {
        return Uint64.valueOf(index + 1L);
    }

    /** Returns a part of a datastore that drops all writes. The graph copies itself there, and no search reads that. */
    private static <T> T forgetful(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
            var result = method.getReturnType();
            if (result == FluentFuture.class) {
                return CommitInfo.emptyFluentFuture();
            }
            return result.isInterface() ? forgetful(result) : null;
        }));
    }
}
