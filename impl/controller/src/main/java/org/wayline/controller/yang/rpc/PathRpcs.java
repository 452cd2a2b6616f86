/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.rpc;

import com.google.common.util.concurrent.ListenableFuture;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ComputeDisjointPair;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ComputeDisjointPairInput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ComputeDisjointPairOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ComputeTradeOffs;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ComputeTradeOffsInput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ComputeTradeOffsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.Reoptimize;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ReoptimizeInput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.ReoptimizeOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.TraceSegments;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.TraceSegmentsInput;
import org.opendaylight.yang.gen.v1.urn.wayline.paths.rev261221.TraceSegmentsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.KindType;
import org.opendaylight.yangtools.binding.Rpc;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.wayline.api.intent.IntentKind;
import org.wayline.controller.network.NetworkService;
import org.wayline.controller.yang.model.PathsModel;
import org.wayline.controller.yang.model.Values;

/** Trade-offs, disjoint pairs, traces and re-optimisation, which are the same for SR policies and LSPs. */
public final class PathRpcs {
    private final NetworkService networks;

    public PathRpcs(NetworkService networks) {
        this.networks = networks;
    }

    public List<Rpc<?, ?>> all() {
        return List.of((ComputeTradeOffs) this::tradeOffs, (ComputeDisjointPair) this::pair,
            (Reoptimize) this::reoptimize, (TraceSegments) this::trace);
    }

    private ListenableFuture<RpcResult<TraceSegmentsOutput>> trace(TraceSegmentsInput input) {
        return Replies.reply(() -> networks.ask(Values.name("network", input.getNetwork()),
            scene -> PathsModel.trace(scene, input)), PathsModel::branches);
    }

    private ListenableFuture<RpcResult<ComputeTradeOffsOutput>> tradeOffs(ComputeTradeOffsInput input) {
        return Replies.reply(() -> networks.ask(Values.name("network", input.getNetwork()),
            scene -> scene.tradeOffs(PathsModel.request(input, Optional.empty(), Optional.empty()))),
            outcome -> PathsModel.tradeOffs(outcome, input.getKind() == KindType.SrPolicy));
    }

    private ListenableFuture<RpcResult<ComputeDisjointPairOutput>> pair(ComputeDisjointPairInput input) {
        return Replies.reply(() -> networks.ask(Values.name("network", input.getNetwork()),
            scene -> scene.pair(PathsModel.request(input, Optional.empty(), Optional.empty()),
                PathsModel.request(input, Optional.ofNullable(input.getSecondSource()),
                    Optional.ofNullable(input.getSecondDestination())), PathsModel.disjointness(input))),
            PathsModel::pair);
    }

    private ListenableFuture<RpcResult<ReoptimizeOutput>> reoptimize(ReoptimizeInput input) {
        return Replies.reply(() -> networks.reoptimize(Values.name("network", input.getNetwork()),
            Values.optionalEnum(input.getKind(), IntentKind.class),
            Optional.ofNullable(input.getName()).map(EntryName::getValue), Values.isSet(input.getPreview())),
            PathsModel::moves);
    }
}
