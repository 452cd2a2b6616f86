/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.api.device.Aggregate;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.controller.intent.Rehearsal;
import org.wayline.controller.intent.SrIntent;
import org.wayline.controller.network.DemandSetting;
import org.wayline.controller.network.Survey;

/** The imported demands, with the operator's over them. */
final class ConfiguredDemands {
    private ConfiguredDemands() {
    }

    static List<Demand> of(Survey survey, List<String> warnings) {
        var network = survey.books().scene().network();
        var demands = new LinkedHashMap<String, Demand>();
        survey.imported().forEach(demand -> demands.put(demand.id(), demand));
        warnings.addAll(survey.faults());
        new TreeMap<>(survey.edited()).forEach((id, setting) -> {
            try {
                demands.put(id, overlay(setting, Optional.ofNullable(demands.get(id)), network));
            } catch (InvalidInputException e) {
                warnings.add("demand '" + id + "' is not in force: " + e.getMessage());
            }
        });
        return demands.values().stream().filter(demand -> demand.bandwidthKbps() > 0).toList();
    }

    /** Gives each demand to the SR policy that names it. An operator's own goes before that of a plan. */
    static List<Offer> carried(List<Demand> demands, Rehearsal books, List<String> warnings) {
        var claims = new HashMap<String, Map.Entry<IntentId, SrIntent>>();
        books.ids().stream().sorted().forEach(id -> {
            if (books.get(id).orElseThrow().intent() instanceof SrIntent sr) {
                sr.directive().demand().ifPresent(demand -> claims.merge(demand, Map.entry(id, sr),
                    (first, second) -> first.getValue().directive().plan().isPresent() ? second : first));
            }
        });
        var offers = new ArrayList<Offer>();
        for (var demand : demands) {
            var claim = Optional.ofNullable(claims.get(demand.id()))
                .filter(policy -> policy.getValue().request().headend().equals(demand.source())
                    && policy.getValue().request().endpoint().equals(demand.destination()));
            claim.ifPresent(met -> claims.remove(demand.id()));
            offers.add(new Offer(demand, claim.map(policy -> new Aggregate(policy.getKey(), Optional.empty()))));
        }
        new TreeMap<>(claims).forEach((demand, policy) -> warnings.add(
            policy.getKey() + " carries nothing: there is no demand '" + demand + "' between its ends"));
        return offers;
    }

    private static Demand overlay(DemandSetting setting, Optional<Demand> imported, Network network) {
        if (setting.bandwidthKbps().isEmpty() && imported.isEmpty()) {
            throw new InvalidInputException("bandwidth-kbps is missing");
        }
        return new Demand(setting.id(),
            node("source", setting.source().or(() -> imported.map(Demand::source)), network),
            node("destination", setting.destination().or(() -> imported.map(Demand::destination)), network),
            setting.bandwidthKbps().orElseGet(() -> imported.orElseThrow().bandwidthKbps()));
    }

    private static String node(String field, Optional<String> id, Network network) {
        var name = InvalidInputException.checkName(field, id.orElse(null));
        if (network.nodeIndex(name) < 0) {
            throw Names.unknown(field, name, "node", network.nodes().stream().map(Node::id).toList());
        }
        return name;
    }
}
