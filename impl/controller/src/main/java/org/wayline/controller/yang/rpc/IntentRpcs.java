/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.rpc;

import com.google.common.util.concurrent.ListenableFuture;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.ComputeServiceChain;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.CreateServiceChain;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.CreateServiceChainOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.DeleteServiceChain;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.DeleteServiceChainOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.ComputeLsp;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.CreateLsp;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.CreateLspOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.DeleteLsp;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.DeleteLspOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.ComputeQosPaths;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.CreateQosPolicy;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.CreateQosPolicyOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.DeleteQosPolicy;
import org.opendaylight.yang.gen.v1.urn.wayline.qos.rev261221.DeleteQosPolicyOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.ComputeSrPolicy;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.CreateSrPolicy;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.CreateSrPolicyOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.DeleteSrPolicy;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.DeleteSrPolicyOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.CreateOptions;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.InNetwork;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.NamedIntent;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.StateType;
import org.opendaylight.yangtools.binding.Rpc;
import org.opendaylight.yangtools.yang.common.RpcResult;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.Plan;
import org.wayline.controller.network.Creation;
import org.wayline.controller.network.NetworkService;
import org.wayline.controller.yang.model.ChainModel;
import org.wayline.controller.yang.model.LspModel;
import org.wayline.controller.yang.model.QosModel;
import org.wayline.controller.yang.model.SrModel;
import org.wayline.controller.yang.model.Values;

/** Compute, create and delete, which differ between the kinds of intent only in their bindings. */
public final class IntentRpcs {
    private final NetworkService networks;

    public IntentRpcs(NetworkService networks) {
        this.networks = networks;
    }

    public List<Rpc<?, ?>> all() {
        return List.of(
            (ComputeSrPolicy) input -> compute(input, SrModel::intent, SrModel::answer),
            (CreateSrPolicy) input -> create(IntentKind.SR_POLICY, input, SrModel::intent, (outcome, state) -> {
                var output = new CreateSrPolicyOutputBuilder().setState(state);
                output.fieldsFrom(SrModel.answer(outcome));
                return output.build();
            }),
            (DeleteSrPolicy) input -> delete(IntentKind.SR_POLICY, input, new DeleteSrPolicyOutputBuilder().build()),
            (ComputeLsp) input -> compute(input, LspModel::intent, LspModel::answer),
            (CreateLsp) input -> create(IntentKind.LSP, input, LspModel::intent, (outcome, state) -> {
                var output = new CreateLspOutputBuilder().setState(state);
                output.fieldsFrom(LspModel.answer(outcome));
                return output.build();
            }),
            (DeleteLsp) input -> delete(IntentKind.LSP, input, new DeleteLspOutputBuilder().build()),
            (ComputeQosPaths) input -> compute(input, QosModel::intent, QosModel::answer),
            (CreateQosPolicy) input -> create(IntentKind.QOS_POLICY, input, QosModel::intent, (outcome, state) -> {
                var output = new CreateQosPolicyOutputBuilder().setState(state);
                output.fieldsFrom(QosModel.answer(outcome));
                return output.build();
            }),
            (DeleteQosPolicy) input -> delete(IntentKind.QOS_POLICY, input,
                new DeleteQosPolicyOutputBuilder().build()),

            (ComputeServiceChain) input -> compute(input, ChainModel::intent,
                outcome -> ChainModel.answer(input, outcome)),
            (CreateServiceChain) input -> create(IntentKind.SERVICE_CHAIN, input, ChainModel::intent,
                (outcome, state) -> {
                    var output = new CreateServiceChainOutputBuilder().setState(state);
                    output.fieldsFrom(ChainModel.answer(input, outcome));
                    return output.build();
                }),
            (DeleteServiceChain) input -> delete(IntentKind.SERVICE_CHAIN, input,
                new DeleteServiceChainOutputBuilder().build()));
    }

    private <I extends InNetwork, O> ListenableFuture<RpcResult<O>> compute(I input, Function<I, Intent> intent,
            Function<Outcome<Plan>, O> output) {
        return Replies.reply(() -> networks.compute(network(input), intent.apply(input)), output);
    }

    private <I extends CreateOptions, O> ListenableFuture<RpcResult<O>> create(IntentKind kind, I input,
            Function<I, Intent> intent, BiFunction<Outcome<Plan>, StateType, O> output) {
        return Replies.reply(() -> networks.create(network(input), id(kind, input), intent.apply(input),
            new Creation.Options(Values.isSet(input.getKeepTrying()), Values.isSet(input.getReplace()))),
            creation -> output.apply(creation.outcome(),
                creation.state().map(state -> Values.convert(state, StateType.class)).orElse(null)));
    }

    private <O> ListenableFuture<RpcResult<O>> delete(IntentKind kind, NamedIntent input, O output) {
        return Replies.reply(() -> networks.delete(network(input), id(kind, input)).thenApply(done -> output),
            Function.identity());
    }

    private static String network(InNetwork input) {
        return Values.name("network", input.getNetwork());
    }

    private static IntentId id(IntentKind kind, NamedIntent input) {
        return new IntentId(kind, Values.name("name", input.getName()));
    }
}
