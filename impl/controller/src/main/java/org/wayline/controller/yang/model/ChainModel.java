/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.ChainNeed;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.ChainObjectiveType;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.ComputeServiceChainOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.ComputeServiceChainOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.Network1;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.chain.need.Step;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.chain.need.StepBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.chain.result.ReturnPathBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.ServiceChain;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.ServiceChainBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.networks.network.ServiceChainKey;
import org.opendaylight.yang.gen.v1.urn.wayline.chain.rev261221.walk.StopBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.intent.Route;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.ChainIntent;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.Placement;
import org.wayline.controller.intent.Plan;
import org.wayline.controller.intent.RatedRoute;
import org.wayline.controller.network.IntentView;

/** Service chains in the module {@code wayline-chain}. */
public final class ChainModel implements IntentModel<ServiceChain> {
    public static ChainIntent intent(ChainNeed need) {
        var functions = Values.inOrder(need.nonnullStep(), Step::getIndex)
            .map(step -> Values.required("the function of step " + step.getIndex(), step.getFunction())).toList();
        return new ChainIntent(new ChainRequest(need.getSource(), need.getDestination(), functions,
            Values.optionalEnum(need.getObjective(), ChainObjective.class).orElse(ChainObjective.DELAY),
            Values.optional(need.getMaxDelayUs()), Values.optional(need.getBandwidthKbps()).orElse(0),
            Values.isSet(need.getSymmetric())), Optional.ofNullable(need.getAlgorithm()), Matches.of(need));
    }

    public static ComputeServiceChainOutput answer(ChainNeed need, Outcome<Plan> outcome) {
        var output = outcome instanceof Outcome.Found<Plan> found ? result(intent(need), found.path().placement())
            .setProvenOptimal(found.path().proven().orElse(null)) : new ComputeServiceChainOutputBuilder();
        output.fieldsFrom(new AnswerLeaves(outcome));
        return output.build();
    }

    @Override
    public DataObjectIdentifier<ServiceChain> path(String network, EntryName name) {
        return NetworkModel.path(network).toBuilder().augmentation(Network1.class).child(ServiceChain.class, key(name))
            .build();
    }

    @Override
    public Map<ServiceChainKey, ServiceChain> entries(Network network) {
        var chains = network.augmentation(Network1.class);
        return chains == null ? Map.of() : chains.nonnullServiceChain();
    }

    @Override
    public ServiceChainKey key(EntryName name) {
        return new ServiceChainKey(name);
    }

    @Override
    public Intent decode(ServiceChain entry) {
        return intent(entry);
    }

    @Override
    public ServiceChain encode(EntryName name, Optional<Intent> intent, Optional<IntentView> view) {
        var entry = new ServiceChainBuilder().setName(name).setSource(UNKNOWN).setDestination(UNKNOWN);
        if (intent.orElse(null) instanceof ChainIntent chain) {
            var request = chain.request();
            entry.setSource(request.source()).setDestination(request.destination())
                .setStep(Values.indexed(request.functions(),
                    (index, function) -> new StepBuilder().setIndex(index).setFunction(function).build()))
                .setObjective(Values.convert(request.objective(), ChainObjectiveType.class))
                .setMaxDelayUs(Values.leaf(request.maxDelayMicros(), Values::micros))
                .setBandwidthKbps(request.bandwidthKbps() == 0 ? null : Values.kbps(request.bandwidthKbps()))
                .setSymmetric(request.symmetric()).setAlgorithm(chain.algorithm().orElse(null))
                .setMatch(chain.match().map(Matches::container).orElse(null));
            view.flatMap(IntentView::placement).ifPresent(placed -> entry.fieldsFrom(result(chain, placed).build()));
        }
        view.map(StatusLeaves::new).ifPresent(entry::fieldsFrom);
        return entry.build();
    }

    private static ComputeServiceChainOutputBuilder result(ChainIntent chain, Placement placement) {
        var output = new ComputeServiceChainOutputBuilder(walk(chain.forward(placement.rated())).build());
        var back = chain.back(placement.rated());
        return back.isEmpty() ? output : output.setReturnPath(walk(back).build());
    }

    private static ReturnPathBuilder walk(List<RatedRoute> legs) {
        return new ReturnPathBuilder().setCost(Uint64.valueOf(legs.getLast().cost()))
            .setDelayUs(Values.micros(legs.getLast().delayMicros()))
            .setHop(Routes.hops(Route.of(legs.stream().flatMap(leg -> leg.route().segments().stream()).toList())))
            .setStop(Values.indexed(legs.subList(0, legs.size() - 1), (index, leg) -> {
                var instance = leg.stop().orElseThrow();
                return new StopBuilder().setIndex(index).setFunction(instance.function()).setNode(instance.node())
                    .setInstance(instance.id()).setHopsBefore(Uint32.valueOf(legs.stream().limit(index.toJava() + 1)
                        .mapToInt(earlier -> earlier.route().segments().size()).sum())).build();
            }));
    }
}
