/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.DemandChoice;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.ListDemandsInput;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.ListDemandsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.ListDemandsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.Network1;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.list.demands.output.ListedDemandBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.networks.network.Demand;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.controller.network.DemandSetting;
import org.wayline.controller.planning.DemandSource;
import org.wayline.controller.planning.Workload;

/** Demands in the module {@code wayline-planning}. */
public final class DemandModel {
    private static final int USUAL_PAGE = 100;

    private DemandModel() {
    }

    public static DemandSource source(DemandChoice input) {
        return Values.optionalEnum(input.getDemandSource(), DemandSource.class).orElse(DemandSource.CONFIGURED);
    }

    public static ListDemandsOutput page(ListDemandsInput input, Workload workload) {
        var offers = workload.offers();
        return new ListDemandsOutputBuilder().setDemandCount(Uint32.valueOf(offers.size()))
            .setTotalKbps(Uint64.valueOf(offers.stream().mapToLong(offer -> offer.demand().bandwidthKbps()).sum()))
            .setWarning(Values.leafList(workload.warnings()))
            .setListedDemand(Values.indexed(offers.stream().skip(Values.optional(input.getOffset()).orElse(0))
                .limit(Values.optional(input.getLimit()).orElse(USUAL_PAGE)).toList(),
                (index, offer) -> new ListedDemandBuilder().setIndex(index).setId(offer.demand().id())
                    .setSource(offer.demand().source()).setDestination(offer.demand().destination())
                    .setBandwidthKbps(Values.kbps(offer.demand().bandwidthKbps()))
                    .setCarriedBy(offer.carrier().map(part -> part.intent().name()).orElse(null)).build()))
            .build();
    }

    static Collection<Demand> entries(Network network) {
        var demands = network.augmentation(Network1.class);
        return demands == null ? List.of() : demands.nonnullDemand().values();
    }

    static DemandSetting decode(Demand entry) {
        return new DemandSetting(entry.getId(), Optional.ofNullable(entry.getSource()),
            Optional.ofNullable(entry.getDestination()), Values.optional(entry.getBandwidthKbps()), Matches.of(entry),
            Values.optional(entry.getColor()));
    }
}
