/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import com.google.gson.Gson;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.ContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactory;
import org.opendaylight.yangtools.yang.data.codec.gson.JSONCodecFactorySupplier;
import org.opendaylight.yangtools.yang.data.codec.gson.JsonParserStream;
import org.opendaylight.yangtools.yang.data.impl.schema.ImmutableNormalizedNodeStreamWriter;
import org.opendaylight.yangtools.yang.data.impl.schema.NormalizationResultHolder;
import org.opendaylight.yangtools.yang.data.spi.node.ImmutableNodes;
import org.opendaylight.yangtools.yang.model.api.DataNodeContainer;
import org.opendaylight.yangtools.yang.model.api.DataSchemaNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.opendaylight.yangtools.yang.model.api.stmt.SchemaNodeIdentifier.Absolute;
import org.opendaylight.yangtools.yang.model.util.SchemaInferenceStack;

/** The plugin's YANG modules, at whichever revision is installed. Data made here has been checked against them. */
final class Model {
    static final String MODULE = "network-topology-pcep";

    private static final Gson GSON = new Gson();

    private final EffectiveModelContext schema;
    private final JSONCodecFactory codecs;
    private final QName pcep;
    private final QName root;

    Model(EffectiveModelContext schema) {
        this.schema = schema;
        codecs = JSONCodecFactorySupplier.RFC7951.createLazy(schema);
        var module = schema.findModules(MODULE).iterator().next();
        pcep = QName.create(module.getQNameModule(), MODULE);
        // ODL carries two revisions of network-topology. The right one is the one that the plugin augments.
        root = module.getAugmentations().stream().map(augment -> augment.getTargetPath().firstNodeIdentifier())
            .filter(name -> "network-topology".equals(name.getLocalName())).findFirst().orElseThrow();
    }

    /** Returns the schema of a node, by its local names below a topology. */
    Optional<DataSchemaNode> inTopology(String path) {
        Optional<DataSchemaNode> found = schema.findDataChildByName(root);
        for (var name : ("topology/" + path).split("/")) {
            found = found.filter(DataNodeContainer.class::isInstance)
                .flatMap(parent -> ((DataNodeContainer) parent).getChildNodes().stream()
                    .filter(child -> child.getQName().getLocalName().equals(name)).findFirst());
        }
        return found;
    }

    /** Returns a name in the plugin's main module. */
    QName pcep(String name) {
        return QName.create(pcep, name);
    }

    YangInstanceIdentifier root() {
        return YangInstanceIdentifier.of(root);
    }

    /** Returns a pattern for what marks any topology as the plugin's. */
    YangInstanceIdentifier anyPcepTopology() {
        return anyTopology().node(base("topology-types")).node(pcep("topology-pcep"));
    }

    /** Returns a pattern for any node of any topology. */
    YangInstanceIdentifier anyNode() {
        return anyTopology().node(base("node")).node(base("node"));
    }

    YangInstanceIdentifier topology(String id) {
        return entry(root(), "topology", id);
    }

    YangInstanceIdentifier node(String topology, String id) {
        return entry(topology(topology), "node", id);
    }

    /** Returns {@code network-topology} with one topology, given as the maps and lists of its JSON encoding. */
    NormalizedNode topologies(Map<String, ?> topology) {
        return parse(SchemaInferenceStack.of(schema),
            Map.of("network-topology:network-topology", Map.of("topology", List.of(topology))));
    }

    /** Returns {@code graph-topology} with one empty graph, if the plugin's path computation is installed. */
    Optional<NormalizedNode> emptyGraph(String name) {
        return schema.findModules("graph").stream().findAny().map(module -> parse(SchemaInferenceStack.of(schema),
            Map.of("graph:graph-topology", Map.of("graph", List.of(Map.of("name", name))))));
    }

    /** Returns the input of an RPC about a node, given as the maps and lists of its JSON encoding. */
    ContainerNode input(String rpc, YangInstanceIdentifier node, Map<String, ?> fields) {
        var all = new HashMap<String, Object>(fields);
        all.put("node", ((NodeIdentifierWithPredicates) node.getLastPathArgument()).getValue(base("node-id")));
        var input = parse(SchemaInferenceStack.of(schema, Absolute.of(pcep(rpc))), Map.of(MODULE + ":input", all));
        return ImmutableNodes.builderFactory().newContainerBuilder((ContainerNode) input)
            .withChild(ImmutableNodes.leafNode(pcep("network-topology-ref"), node.coerceParent().coerceParent()))
            .build();
    }

    NormalizedNode parse(SchemaInferenceStack parent, Map<String, ?> json) {
        var result = new NormalizationResultHolder();
        try (var parser = JsonParserStream.create(ImmutableNormalizedNodeStreamWriter.from(result), codecs,
                parent.toInference())) {
            parser.parse(new JsonReader(new StringReader(GSON.toJson(json))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return result.getResult().data();
    }

    private YangInstanceIdentifier anyTopology() {
        return root().node(base("topology")).node(base("topology"));
    }

    private YangInstanceIdentifier entry(YangInstanceIdentifier parent, String list, String id) {
        return parent.node(base(list)).node(NodeIdentifierWithPredicates.of(base(list), base(list + "-id"), id));
    }

    private QName base(String name) {
        return QName.create(root, name);
    }
}
