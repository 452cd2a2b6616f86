/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.Map;
import java.util.Optional;
import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.ServiceChainKey;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.LspKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.networks.network.QosPolicyKey;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.networks.network.SrPolicyKey;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObject;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.binding.Key;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.InvalidIntent;
import org.wayline.controller.network.IntentView;

/**
 * How one kind of intent appears in the data tree.
 *
 * @param <E> its list entry
 */
public interface IntentModel<E extends DataObject> {
    /** Fills a mandatory leaf where there is no valid request to show. The operational datastore insists on one. */
    String UNKNOWN = "";

    static IntentModel<?> of(IntentKind kind) {
        return switch (kind) {
            case SR_POLICY -> new SrModel();
            case LSP -> new LspModel();
            case QOS_POLICY -> new QosModel();
            case ROUTER_LSP -> new RouterLspModel();
            case SERVICE_CHAIN -> new ChainModel();
        };
    }

    /** Returns the intent that a list key names, if it names one. */
    static Optional<IntentId> idOf(Key<?> key) {
        return Optional.ofNullable(switch (key) {
            case SrPolicyKey sr -> new IntentId(IntentKind.SR_POLICY, sr.getName().getValue());
            case LspKey lsp -> new IntentId(IntentKind.LSP, lsp.getName().getValue());
            case QosPolicyKey qos -> new IntentId(IntentKind.QOS_POLICY, qos.getName().getValue());
            case ServiceChainKey chain -> new IntentId(IntentKind.SERVICE_CHAIN, chain.getName().getValue());
            default -> null;
        });
    }

    DataObjectIdentifier<E> path(String network, EntryName name);

    /** Returns the entries of this kind in a network. */
    Map<? extends Key<?>, E> entries(Network network);

    Key<?> key(EntryName name);

    /** Decodes an entry, or fails with InvalidInputException. */
    Intent decode(E entry);

    /** Returns the entry of an intent: for the config datastore, or with a view for the operational one. */
    E encode(EntryName name, Optional<Intent> intent, Optional<IntentView> view);

    /** Returns a configured intent. One that does not decode is kept, with the reason. */
    default Optional<Intent> read(Network network, String name) {
        try {
            return Optional.ofNullable(entries(network).get(key(new EntryName(name)))).map(this::decode);
        } catch (InvalidInputException e) {
            return Optional.of(new InvalidIntent(e.getMessage()));
        }
    }

    default void write(WriteOperations writing, String network, String name, Optional<Intent> intent,
            Optional<IntentView> view) {
        var key = new EntryName(name);
        writing.put(view.isPresent() ? LogicalDatastoreType.OPERATIONAL : LogicalDatastoreType.CONFIGURATION,
            path(network, key), encode(key, intent, view));
    }
}
