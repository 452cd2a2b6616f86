/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.backup;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.StoredNetwork;
import org.opendaylight.yangtools.binding.data.codec.api.BindingNormalizedNodeSerializer;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeConfiguration;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeFactory;
import org.opendaylight.yangtools.yang.data.tree.api.DataValidationFailedException;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.IntentId;
import org.wayline.controller.network.Restoration;
import org.wayline.controller.network.Topology;
import org.wayline.controller.yang.datastore.Transactions;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.controller.yang.model.StoreModel;

/** Takes networks out of the config datastore as they lie there, and checks those that are to go back in. */
public final class Images {
    private static final int LONGEST_REASON = 400;

    private final Transactions transactions;
    private final DOMSchemaService models;
    private final BindingNormalizedNodeSerializer bindings;
    private final DataTreeFactory trees;

    public Images(Transactions transactions, Yangtools tools) {
        this.transactions = transactions;
        models = tools.models();
        bindings = tools.bindings();
        trees = tools.trees();
    }

    /** Reads a network. Only its writer may call this. */
    public Optional<Image> read(String network) {
        return entry(Tree.CONFIGURATION, network).map(entry ->
            new Image(entry, entry(Tree.RECORDS, network).orElseGet(() -> Tree.RECORDS.emptyEntry(network))));
    }

    public JsonObject toJson(List<Image> images) {
        return new ImageJson(models.getGlobalContext()).write(images);
    }

    public Set<IntentId> intents(Image image) {
        return configuration(image).intents().keySet();
    }

    /** Returns the networks of a backup once all are sure to load, or else fails with InvalidInputException. */
    // The parser and the decoders refuse with unchecked exceptions of many kinds.
    @SuppressWarnings("checkstyle:IllegalCatch")
    public List<Restoration> check(JsonObject data) {
        var part = "the backup";
        try {
            var checked = new ArrayList<Restoration>();
            for (var image : new ImageJson(models.getGlobalContext()).read(data)) {
                part = "network '" + InvalidInputException.checkName("name", image.name()) + "' of the backup";
                checked.add(check(image));
            }
            return checked;
        } catch (IOException | DataValidationFailedException | RuntimeException e) {
            var reason = Ascii.truncate(requireNonNullElse(e.getMessage(), e.toString()), LONGEST_REASON, "...");
            throw new InvalidInputException(part + " cannot be restored, perhaps because a later Wayline wrote it: "
                + reason, e);
        }
    }

    private Restoration check(Image image) throws DataValidationFailedException {
        var script = Script.of(image);
        rehearse(script);
        var records = (StoredNetwork) requireNonNull(
            bindings.fromNormalizedNode(Tree.RECORDS.path(image.name()), image.records())).getValue();
        var topology = StoreModel.topology(records).orElse(Topology.NONE);
        // What the writer will decode is decoded here, while a failure still changes nothing.
        InvalidInputException.checkRange("the number of demands", StoreModel.demands(records).size(),
            topology.demandCount(), topology.demandCount());
        StoreModel.placements(records);
        StoreModel.removals(records);
        configuration(image).settings();
        return new Restoration(image.name(), topology, intents(image), () -> script.forEach(this::commit));
    }

    /** Runs the transactions on an empty tree, which refuses what the datastore would. */
    private void rehearse(List<List<Script.Step>> script) throws DataValidationFailedException {
        var tree = trees.create(DataTreeConfiguration.DEFAULT_CONFIGURATION, models.getGlobalContext());
        for (var steps : script) {
            var change = tree.takeSnapshot().newModification();
            steps.forEach(step -> step.node()
                .ifPresentOrElse(node -> change.write(step.path(), node), () -> change.delete(step.path())));
            change.ready();
            tree.validate(change);
            tree.commit(tree.prepare(change));
        }
    }

    private void commit(List<Script.Step> steps) {
        transactions.commitUntyped(writing -> steps.forEach(step -> step.node().ifPresentOrElse(
            node -> writing.put(LogicalDatastoreType.CONFIGURATION, step.path(), node),
            () -> writing.delete(LogicalDatastoreType.CONFIGURATION, step.path()))));
    }

    private NetworkModel configuration(Image image) {
        return new NetworkModel((Network) requireNonNull(
            bindings.fromNormalizedNode(Tree.CONFIGURATION.path(image.name()), image.configuration())).getValue());
    }

    private Optional<MapEntryNode> entry(Tree tree, String network) {
        return transactions.readUntyped(tree.path(network)).map(MapEntryNode.class::cast);
    }
}
