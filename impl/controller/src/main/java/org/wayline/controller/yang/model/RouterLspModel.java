/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.Map;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.Network1;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.RouterLsp;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.RouterLspBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.RouterLspKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.InvalidInputException;
import org.wayline.api.request.SrRequest;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.RouterIntent;
import org.wayline.controller.network.IntentView;

/** The LSPs that routers own, in the module {@code wayline-lsp}. They are shown, and never configured. */
public final class RouterLspModel implements IntentModel<RouterLsp> {
    @Override
    public DataObjectIdentifier<RouterLsp> path(String network, EntryName name) {
        return NetworkModel.path(network).toBuilder().augmentation(Network1.class).child(RouterLsp.class, key(name))
            .build();
    }

    @Override
    public Map<RouterLspKey, RouterLsp> entries(Network network) {
        return Map.of();
    }

    @Override
    public RouterLspKey key(EntryName name) {
        return new RouterLspKey(name);
    }

    @Override
    public Intent decode(RouterLsp entry) {
        throw new InvalidInputException("a router's LSP cannot be configured");
    }

    @Override
    public RouterLsp encode(EntryName name, Optional<Intent> intent, Optional<IntentView> view) {
        var entry = new RouterLspBuilder().setName(name);
        if (intent.orElse(null) instanceof RouterIntent owned) {
            var request = owned.request();
            entry.setSource(request.source()).setDestination(request.destination())
                .setSegmentRouted(request instanceof SrRequest).setDelegated(owned.lsp().delegated())
                .setBandwidthKbps(Values.kbps(request.bandwidthKbps())).fieldsFrom(new GoalLeaves(request));
        }
        view.flatMap(IntentView::placement).map(placement -> placement.rated().getFirst())
            .ifPresent(rated -> entry.setCost(Uint64.valueOf(rated.cost()))
                .setDelayUs(Values.micros(rated.delayMicros())).setSegment(Routes.segments(rated.route())));
        view.map(StatusLeaves::new).ifPresent(entry::fieldsFrom);
        return entry.build();
    }
}
