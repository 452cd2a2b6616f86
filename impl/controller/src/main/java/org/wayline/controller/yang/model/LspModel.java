/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.Map;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.ComputeLspOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.ComputeLspOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.LspNeed;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.Network1;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.lsp.result.StandbyPathBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.Lsp;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.LspBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.LspKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.request.LspRequest;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.LspIntent;
import org.wayline.controller.intent.Placement;
import org.wayline.controller.intent.Plan;
import org.wayline.controller.network.IntentView;

/** LSPs in the module {@code wayline-lsp}. */
public final class LspModel implements IntentModel<Lsp> {
    public static Intent intent(LspNeed need) {
        return new LspIntent(new LspRequest(need.getSource(), need.getDestination(),
            Values.required("bandwidth-kbps", need.getBandwidthKbps()).getValue().longValue(), Values.objective(need),
            Values.optional(need.getMaxDelayUs()), GoalLeaves.constraints(need)),
            Optional.ofNullable(need.getAlgorithm()), Values.isSet(need.getAllowReroute()), Matches.of(need));
    }

    public static ComputeLspOutput answer(Outcome<Plan> outcome) {
        var output = new ComputeLspOutputBuilder();
        if (outcome instanceof Outcome.Found<Plan> found) {
            output = result(found.path().placement());
            output.fieldsFrom(new EffectLeaves(found.path()));
        }
        output.fieldsFrom(new AnswerLeaves(outcome));
        return output.build();
    }

    @Override
    public DataObjectIdentifier<Lsp> path(String network, EntryName name) {
        return NetworkModel.path(network).toBuilder().augmentation(Network1.class).child(Lsp.class, key(name)).build();
    }

    @Override
    public Map<LspKey, Lsp> entries(Network network) {
        var lsps = network.augmentation(Network1.class);
        return lsps == null ? Map.of() : lsps.nonnullLsp();
    }

    @Override
    public LspKey key(EntryName name) {
        return new LspKey(name);
    }

    @Override
    public Intent decode(Lsp entry) {
        return intent(entry);
    }

    @Override
    public Lsp encode(EntryName name, Optional<Intent> intent, Optional<IntentView> view) {
        var entry = new LspBuilder().setName(name).setSource(UNKNOWN).setDestination(UNKNOWN)
            .setBandwidthKbps(Values.kbps(0));
        if (intent.orElse(null) instanceof LspIntent lsp) {
            var request = lsp.request();
            entry.fieldsFrom(new GoalLeaves(request));
            entry.setSource(request.source()).setDestination(request.destination())
                .setBandwidthKbps(Values.kbps(request.bandwidthKbps()))
                .setAllowReroute(lsp.allowReroute())
                .setMatch(lsp.match().map(Matches::container).orElse(null))
                .setAlgorithm(lsp.algorithm().orElse(null));
        }
        view.flatMap(IntentView::placement).ifPresent(placement -> entry.fieldsFrom(result(placement).build()));
        view.map(StatusLeaves::new).ifPresent(entry::fieldsFrom);
        return entry.build();
    }

    private static ComputeLspOutputBuilder result(Placement placement) {
        var rated = placement.rated().getFirst();
        return new ComputeLspOutputBuilder().setCost(Uint64.valueOf(rated.cost()))
            .setDelayUs(Values.micros(rated.delayMicros())).setLossPpm(Values.ppm(rated.lossPpm()))
            .setHop(Routes.hops(rated.route()))
            .setStandbyPath(placement.standby().map(spare -> new StandbyPathBuilder()
                .setCost(Uint64.valueOf(spare.cost())).setDelayUs(Values.micros(spare.delayMicros()))
                .setHop(Routes.hops(spare.route())).build()).orElse(null));
    }
}
