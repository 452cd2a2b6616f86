/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.FluentFuture;
import com.google.common.util.concurrent.Futures;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.mdsal.common.api.DataValidationFailedException;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.common.api.PostCanCommitStep;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCandidate;
import org.opendaylight.mdsal.dom.api.DOMDataTreeCommitCohort;
import org.opendaylight.mdsal.dom.api.DOMDataTreeIdentifier;
import org.opendaylight.netconf.api.NetconfDocumentedException;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.ServiceChain;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.Lsp;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.networks.network.QosPolicy;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.networks.network.SrPolicy;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.ErrorSeverity;
import org.opendaylight.yangtools.yang.common.ErrorTag;
import org.opendaylight.yangtools.yang.common.ErrorType;
import org.opendaylight.yangtools.yang.common.QName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifier;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier.NodeIdentifierWithPredicates;
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapEntryNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.model.api.EffectiveModelContext;
import org.wayline.api.Limit;

/**
 * Refuses a commit that takes the networks, or a network's intents, past their limit. It sees plain writes, which reach
 * the datastore without passing a network's writer. What is past a limit already can still change and shrink.
 */
public final class Quota implements DOMDataTreeCommitCohort, AutoCloseable {
    private static final YangInstanceIdentifier NETWORKS = YangInstanceIdentifier.of(Networks.QNAME);
    private static final List<QName> INTENTS = List.of(SrPolicy.QNAME, Lsp.QNAME, QosPolicy.QNAME, ServiceChain.QNAME);

    private final Registration registration;

    public Quota(DOMDataBroker broker) {
        registration = requireNonNull(broker.extension(DOMDataBroker.CommitCohortExtension.class), "no commit cohorts")
            .registerCommitCohort(DOMDataTreeIdentifier.of(LogicalDatastoreType.CONFIGURATION, NETWORKS), this);
    }

    @Override
    public void close() {
        registration.close();
    }

    @Override
    public FluentFuture<PostCanCommitStep> canCommit(Object transaction, EffectiveModelContext schema,
            Collection<DOMDataTreeCandidate> candidates) {
        return candidates.stream().map(DOMDataTreeCandidate::getRootNode)
            .flatMap(change -> excess(change.dataBefore(), change.dataAfter()).stream()).findFirst()
            .map(Quota::refusal).orElse(PostCanCommitStep.NOOP_SUCCESSFUL_FUTURE);
    }

    /** Compares two states of the container of all networks, which is null where it is absent. */
    static Optional<String> excess(NormalizedNode before, NormalizedNode after) {
        var old = entries(before, Network.QNAME);
        var now = entries(after, Network.QNAME);
        if (now.size() > Math.max(Limit.NETWORKS.most(), old.size())) {
            return Optional.of(Limit.NETWORKS.refusal());
        }
        return now.values().stream()
            .filter(network -> intents(network) > Math.max(Limit.INTENTS.most(), intents(old.get(network.name()))))
            .findFirst().map(network -> Limit.INTENTS.refusal());
    }

    private static int intents(MapEntryNode network) {
        return INTENTS.stream().mapToInt(list -> entries(network, list).size()).sum();
    }

    private static Map<NodeIdentifierWithPredicates, MapEntryNode> entries(NormalizedNode parent, QName list) {
        return parent instanceof DataContainerNode container
            && container.childByArg(new NodeIdentifier(list)) instanceof MapNode entries ? entries.asMap() : Map.of();
    }

    /** RESTCONF passes on the words and the tag of this one kind of cause. */
    private static FluentFuture<PostCanCommitStep> refusal(String words) {
        return FluentFuture.from(Futures.immediateFailedFuture(new DataValidationFailedException(
            YangInstanceIdentifier.class, NETWORKS, words, new NetconfDocumentedException(words, ErrorType.APPLICATION,
                ErrorTag.INVALID_VALUE, ErrorSeverity.ERROR))));
    }
}
