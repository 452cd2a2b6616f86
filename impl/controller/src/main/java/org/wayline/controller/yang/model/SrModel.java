/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.ComputeSrPolicyOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.ComputeSrPolicyOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.Network1;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.SrConfig;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.SrNeed;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.networks.network.SrPolicy;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.networks.network.SrPolicyBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.networks.network.SrPolicyKey;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.sr.config.PreferredBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.sr.rev261221.sr.result.StandbyPathBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.intent.Route;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.Directive;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.Placement;
import org.wayline.controller.intent.Plan;
import org.wayline.controller.intent.SrIntent;
import org.wayline.controller.network.IntentView;

/** SR policies in the module {@code wayline-sr}. */
public final class SrModel implements IntentModel<SrPolicy> {
    public static Intent intent(SrNeed need) {
        return new SrIntent(new SrRequest(need.getHeadend(), need.getEndpoint(), Values.objective(need),
            Values.optional(need.getMaxDelayUs()), Values.sids(need.getMaxSids()),
            Values.optional(need.getBandwidthKbps()).orElse(0), GoalLeaves.constraints(need)),
            Optional.ofNullable(need.getAlgorithm()),
            need instanceof SrConfig config ? Values.optional(config.getColor()) : OptionalLong.empty(),
            Matches.of(need), need instanceof SrConfig config ? directive(config) : Directive.NONE);
    }

    private static Directive directive(SrConfig config) {
        var preferred = config.getPreferred();
        return new Directive(preferred == null ? List.of() : Routes.given("preferred", preferred),
            Optional.ofNullable(config.getDemand()),
            config instanceof SrPolicy entry ? Optional.ofNullable(entry.getPlan()) : Optional.empty());
    }

    public static ComputeSrPolicyOutput answer(Outcome<Plan> outcome) {
        var output = new ComputeSrPolicyOutputBuilder();
        if (outcome instanceof Outcome.Found<Plan> found) {
            output = result(found.path().placement());
            output.fieldsFrom(new EffectLeaves(found.path()));
        }
        output.fieldsFrom(new AnswerLeaves(outcome));
        return output.build();
    }

    @Override
    public DataObjectIdentifier<SrPolicy> path(String network, EntryName name) {
        return NetworkModel.path(network).toBuilder().augmentation(Network1.class).child(SrPolicy.class, key(name))
            .build();
    }

    @Override
    public Map<SrPolicyKey, SrPolicy> entries(Network network) {
        var policies = network.augmentation(Network1.class);
        return policies == null ? Map.of() : policies.nonnullSrPolicy();
    }

    @Override
    public SrPolicyKey key(EntryName name) {
        return new SrPolicyKey(name);
    }

    @Override
    public Intent decode(SrPolicy entry) {
        return intent(entry);
    }

    @Override
    public SrPolicy encode(EntryName name, Optional<Intent> intent, Optional<IntentView> view) {
        var entry = new SrPolicyBuilder().setName(name).setHeadend(UNKNOWN).setEndpoint(UNKNOWN);
        if (intent.orElse(null) instanceof SrIntent sr) {
            var request = sr.request();
            entry.fieldsFrom(new GoalLeaves(request));
            entry.setHeadend(request.headend()).setEndpoint(request.endpoint())
                .setBandwidthKbps(request.bandwidthKbps() == 0 ? null : Values.kbps(request.bandwidthKbps()))
                .setMaxSids(Values.sidLimit(request.maxSids()))
                .setMatch(sr.match().map(Matches::container).orElse(null))
                .setAlgorithm(sr.algorithm().orElse(null))
                .setColor(Values.leaf(sr.color(), Uint32::valueOf))
                .setPreferred(sr.prefers() ? new PreferredBuilder()
                    .setSegment(Routes.segments(Route.of(sr.directive().preferred()))).build() : null)
                .setDemand(sr.directive().demand().orElse(null)).setPlan(sr.directive().plan().orElse(null));
        }
        view.flatMap(IntentView::placement).ifPresent(placement -> entry.fieldsFrom(result(placement).build()));
        view.map(StatusLeaves::new).ifPresent(entry::fieldsFrom);
        return entry.build();
    }

    private static ComputeSrPolicyOutputBuilder result(Placement placement) {
        var rated = placement.rated().getFirst();
        return new ComputeSrPolicyOutputBuilder().setCost(Uint64.valueOf(rated.cost()))
            .setDelayUs(Values.micros(rated.delayMicros())).setSegment(Routes.segments(rated.route()))
            .setStandbyPath(placement.standby().map(spare -> new StandbyPathBuilder()
                .setCost(Uint64.valueOf(spare.cost())).setDelayUs(Values.micros(spare.delayMicros()))
                .setSegment(Routes.segments(spare.route())).build()).orElse(null));
    }
}
