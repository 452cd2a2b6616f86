/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wayline.api.request.Affinities;
import org.wayline.pcep.backend.Needs;

/**
 * The attributes of an LSP as its router last reported them.
 *
 * <p>A router takes what an update leaves out as withdrawn. So an update repeats, bit for bit, whatever its order does
 * not change, and whatever {@link Needs} cannot express: priorities, bounds on other metrics, the policy association.
 */
public final class Attributes {
    public static final Attributes NONE = new Attributes(List.of());

    /** The lowest setup and holding priorities, no local protection. */
    private static final Bytes DEFAULT_PRIORITIES = Bytes.builder().u8(7).u8(7).u16(0).build();
    private static final int PRIORITIES_AT = 12;
    /** Protection (RFC 8745) and disjointness (RFC 8800), which an LSP that is moved alone could lose. */
    private static final Set<Integer> BINDING_ASSOCIATIONS = Set.of(1, 2);

    private final List<PcepObject> objects;
    private final Needs needs;
    private final Optional<ErrorCode> unhonoured;

    Attributes(List<PcepObject> reported) {
        objects = reported.stream().filter(object -> Colors.isPolicy(object)
            || Stream.of(Kind.LSPA, Kind.BANDWIDTH, Kind.METRIC, Kind.IRO, Kind.XRO).anyMatch(object::is)).toList();
        var reader = new NeedsReader(objects);
        needs = reader.needs();
        unhonoured = reader.unhonoured().or(() -> PcepObject.all(reported, Kind.ASSOCIATION).stream()
            .filter(association -> BINDING_ASSOCIATIONS.contains(association.body().u16(4))).findAny()
            .map(any -> ErrorCode.UNSUPPORTED_ASSOCIATION));
    }

    Needs needs() {
        return needs;
    }

    /** Returns the error that a request with these attributes would get. */
    public Optional<ErrorCode> unhonoured() {
        return unhonoured;
    }

    /** Returns the length of these objects on the wire. */
    public int sizeBytes() {
        return objects.stream().mapToInt(object -> Frame.HEADER_BYTES + object.body().size()).sum();
    }

    List<PcepObject> associations() {
        return PcepObject.all(objects, Kind.ASSOCIATION);
    }

    /** Returns the attribute list that turns these attributes into the wanted ones. */
    List<PcepObject> changedTo(Needs wanted) {
        var out = new ArrayList<PcepObject>();
        lspa(wanted.constraints().affinities()).ifPresent(out::add);
        bandwidth(wanted.bandwidthKbps()).ifPresent(out::add);
        out.addAll(metrics(wanted));
        out.addAll(PcepObject.all(objects, Kind.IRO));
        out.addAll(PcepObject.all(objects, Kind.XRO));
        return out;
    }

    private Optional<PcepObject> lspa(Affinities wanted) {
        var reported = PcepObject.first(objects, Kind.LSPA);
        if (wanted.equals(needs.constraints().affinities())) {
            return reported;
        }
        return Optional.of(PcepObject.of(Kind.LSPA,
            Bytes.builder().u32(wanted.excludeAny()).u32(wanted.includeAny()).u32(wanted.includeAll())
                .bytes(reported.map(lspa -> lspa.body().from(PRIORITIES_AT)).orElse(DEFAULT_PRIORITIES))));
    }

    private Optional<PcepObject> bandwidth(long wantedKbps) {
        if (wantedKbps == needs.bandwidthKbps()) {
            return PcepObject.all(objects, Kind.BANDWIDTH).stream().filter(object -> object.type() == 1).findFirst();
        }
        return Optional.of(PcepObject.of(Kind.BANDWIDTH,
            Bytes.builder().f32((float) (wantedKbps * (double) NeedsReader.BYTES_PER_KILOBIT))));
    }

    private List<PcepObject> metrics(Needs wanted) {
        var bounds = Metric.bounds(wanted);
        var missing = new TreeMap<>(bounds);
        var objective = wanted.objective();
        var out = new ArrayList<PcepObject>();
        var others = new ArrayList<PcepObject>();
        for (var object : PcepObject.all(objects, Kind.METRIC)) {
            var metric = Metric.read(object);
            var limit = metric.limit();
            if (metric.bound() && (limit.isEmpty() || missing.remove(metric.type(), limit.orElseThrow()))) {
                out.add(object);
            } else if (objective.isPresent() && objective.equals(metric.objective())) {
                others.add(object);
            }
        }
        missing.forEach((type, limit) -> out.add(Metric.boundOf(type, limit).write()));
        // FRR has one slot for each type of metric, where an objective would take the place of the bound.
        if (others.isEmpty()) {
            objective.map(Metric::typeOf).filter(type -> !bounds.containsKey(type))
                .ifPresent(type -> others.add(new Metric(type, false, false, 0).write()));
        }
        out.addAll(others);
        return out;
    }
}
