/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Link;

/** Turns hops into the network's links, and fills in what is not advertised. */
final class Links {
    /** The highest metric of IS-IS. It is added, as a stub router of OSPF does (RFC 6987), and breaks no tie. */
    private static final long OVERLOAD_METRIC = 0xFF_FFFF;
    private static final long USUAL_CAPACITY_KBPS = 1_000_000;
    private static final long USUAL_DELAY_MICROS = 1000;
    private static final Map<LinkTelemetry.Quantity, Advert.Value> MEASURED = Map.of(
        LinkTelemetry.Quantity.DELAY, Advert.Value.DELAY_MICROS,
        LinkTelemetry.Quantity.JITTER, Advert.Value.JITTER_MICROS,
        LinkTelemetry.Quantity.LOSS, Advert.Value.LOSS_PPM);
    /** Of the adverts of one link from several areas and peers, the first in this order counts. */
    private static final Comparator<Hop> BELIEF = Comparator.comparing((Hop hop) -> !hop.twoWay())
        .thenComparing(hop -> hop.advert().area().protocol()).thenComparing(hop -> hop.advert().area().instance())
        .thenComparing(hop -> hop.advert().area().number())
        .thenComparing(hop -> hop.advert().at(), Comparator.reverseOrder());

    private final SortedMap<String, Hop> hops = new TreeMap<>();
    private final Map<IgpNode, String> ids;
    private final Map<IgpNode, Device> devices = new HashMap<>();
    private final Findings findings;

    Links(List<Advert> adverts, List<Device> routers, Map<IgpNode, String> ids, Findings findings) {
        this.ids = ids;
        this.findings = findings;
        routers.forEach(device -> device.members().forEach(member -> devices.put(member, device)));
        var distinct = adverts.stream().filter(Advert.OfLink.class::isInstance).map(Advert.OfLink.class::cast)
            .collect(Collectors.groupingBy(Advert::area)).values().stream().flatMap(area -> Hop.within(area).stream())
            .collect(Collectors.toMap(this::key, hop -> hop, BinaryOperator.minBy(BELIEF),
                () -> new TreeMap<>(Comparator.comparing(Key::source).thenComparing(Key::destination)
                    .thenComparing(Key::suffix))));
        var taken = new HashSet<String>();
        distinct.forEach((key, hop) ->
            hops.put(NodeIds.claim(key.source() + "-" + key.destination() + key.suffix(), taken), hop));
    }

    List<Link> links() {
        long metric = median(Advert.Value.IGP_METRIC, 1);
        long capacity = median(Advert.Value.CAPACITY_KBPS, USUAL_CAPACITY_KBPS);
        long delay = median(Advert.Value.DELAY_MICROS, USUAL_DELAY_MICROS);
        var links = new ArrayList<Link>();
        hops.forEach((id, hop) -> {
            var advert = hop.advert();
            long igp = Math.max(1, value(id, Advert.Value.IGP_METRIC, metric, Findings.Kind.NO_IGP_METRIC));
            long penalty = penalty(advert);
            links.add(Link.builder(id, ids.get(advert.node()), ids.get(hop.to())).up(hop.twoWay())
                .igpMetric(Math.min(igp + penalty, Link.MAX_METRIC))
                .teMetric(Math.min(advert.value(Advert.Value.TE_METRIC).orElse(igp) + penalty, Link.MAX_METRIC))
                .capacityKbps(value(id, Advert.Value.CAPACITY_KBPS, capacity, Findings.Kind.NO_CAPACITY))
                .delayMicros(value(id, Advert.Value.DELAY_MICROS, delay, Findings.Kind.NO_DELAY))
                .lossPpm(advert.value(Advert.Value.LOSS_PPM).orElse(0L))
                .affinity(advert.value(Advert.Value.AFFINITY).orElse(0L)).srlgs(advert.srlgs())
                .adjacency(adjacency(id, hop)).build());
        });
        return links;
    }

    Map<String, LinkTelemetry> telemetry(boolean stale) {
        var telemetry = new HashMap<String, LinkTelemetry>();
        hops.forEach((id, hop) -> {
            var readings = new EnumMap<LinkTelemetry.Quantity, LinkTelemetry.Reading>(LinkTelemetry.Quantity.class);
            MEASURED.forEach((quantity, which) -> hop.advert().value(which).ifPresent(value -> readings.put(quantity,
                new LinkTelemetry.Reading(value, Translator.SOURCE, hop.advert().at(), stale))));
            if (!readings.isEmpty()) {
                telemetry.put(id, new LinkTelemetry(readings));
            }
        });
        return telemetry;
    }

    /** The interface is always part of an id, so that a link keeps its id when a parallel one comes or goes. */
    private Key key(Hop hop) {
        return new Key(ids.get(hop.advert().node()), ids.get(hop.to()),
            hop.advert().interfaces().name().or(hop::lan).map(name -> "@" + name).orElse(""));
    }

    private Adjacency adjacency(String id, Hop hop) {
        var router = devices.get(hop.advert().node()).router();
        var label = hop.sid().map(sid -> sid.label(router)).orElse(OptionalInt.empty());
        if (label.isEmpty() && router.sidIndex().isPresent()) {
            findings.add(Findings.Kind.NO_ADJACENCY_SID, id);
        }
        return new Adjacency(label, hop.advert().interfaces().localAddress(), hop.remoteAddress(), hop.lan());
    }

    private long penalty(Advert.OfLink advert) {
        if (!devices.get(advert.node()).isOverloaded(advert.area())) {
            return 0;
        }
        findings.add(Findings.Kind.OVERLOADED, ids.get(advert.node()));
        return OVERLOAD_METRIC;
    }

    private long value(String id, Advert.Value which, long assumed, Findings.Kind missing) {
        var value = hops.get(id).advert().value(which);
        if (value.isEmpty()) {
            findings.add(missing, id);
        }
        return value.orElse(assumed);
    }

    private long median(Advert.Value which, long usual) {
        var known = hops.values().stream().flatMap(hop -> hop.advert().value(which).stream()).sorted().toList();
        return known.isEmpty() ? usual : known.get(known.size() / 2);
    }

    private record Key(String source, String destination, String suffix) {
    }
}
