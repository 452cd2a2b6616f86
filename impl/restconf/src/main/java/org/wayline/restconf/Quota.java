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
import org.opendaylight.yangtools.yang.data.api.schema.DataContainerNode;
import org.opendaylight.yangtools.yang.data.api.schema.MapNode;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeCandidateNode;
import org.opendaylight.yangtools.yang.data.tree.api.ModificationType;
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
            .flatMap(change -> excess(change).stream()).findFirst()
            .map(Quota::refusal).orElse(PostCanCommitStep.NOOP_SUCCESSFUL_FUTURE);
    }

    /** Judges a change to the container of all networks. It looks only at the networks that the change touches. */
    static Optional<String> excess(DataTreeCandidateNode networks) {
        if (growsPast(Limit.NETWORKS, networks, List.of(Network.QNAME))) {
            return Optional.of(Limit.NETWORKS.refusal());
        }
        return networks.childNodes().stream().filter(list -> Network.QNAME.equals(list.name().getNodeType()))
            .flatMap(list -> list.childNodes().stream()).filter(network -> growsPast(Limit.INTENTS, network, INTENTS))
            .findFirst().map(network -> Limit.INTENTS.refusal());
    }

    private static boolean growsPast(Limit limit, DataTreeCandidateNode change, List<QName> lists) {
        return change.modificationType() != ModificationType.UNMODIFIED
            && entries(change.dataAfter(), lists) > Math.max(limit.most(), entries(change.dataBefore(), lists));
    }

    /** The parent is null where it is absent. */
    private static int entries(NormalizedNode parent, List<QName> lists) {
        return lists.stream().mapToInt(list -> parent instanceof DataContainerNode container
            && container.childByArg(new NodeIdentifier(list)) instanceof MapNode entries ? entries.size() : 0).sum();
    }

    /** RESTCONF passes on the words and the tag of this one kind of cause. */
    private static FluentFuture<PostCanCommitStep> refusal(String words) {
        return FluentFuture.from(Futures.immediateFailedFuture(new DataValidationFailedException(
            YangInstanceIdentifier.class, NETWORKS, words, new NetconfDocumentedException(words, ErrorType.APPLICATION,
                ErrorTag.INVALID_VALUE, ErrorSeverity.ERROR))));
    }
}
