/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wayline.api.request.Affinities;
import org.wayline.api.request.Priorities;
import org.wayline.pcep.backend.Needs;

/**
 * The attributes of an LSP as its router last reported them.
 *
 * <p>A router takes what an update leaves out as withdrawn. So an update repeats, bit for bit, whatever its order does
 * not change, and whatever {@link Needs} cannot express: protection, bounds on other metrics, the associations.
 */
public final class Attributes {
    public static final Attributes NONE = new Attributes(List.of());

    private static final int LSPA_FLAGS_AT = 14;
    private static final int PRIORITIES_AT = 12;
    /** The lowest setup and holding priorities, no local protection. */
    private static final Bytes DEFAULT_LSPA = Bytes.builder().raw(new byte[PRIORITIES_AT]).u8(Priorities.LOWEST)
        .u8(Priorities.LOWEST).u16(0).build();

    private final List<PcepObject> objects;
    private final Needs needs;
    private final Optional<ErrorCode> unhonoured;

    Attributes(List<PcepObject> reported) {
        objects = reported.stream().filter(object -> Colors.isPolicy(object) || Groups.isGroup(object)
            || Stream.of(Kind.LSPA, Kind.BANDWIDTH, Kind.METRIC, Kind.IRO, Kind.XRO).anyMatch(object::is)).toList();
        // An LSP that is moved alone could lose what its group gives it, so a group binds even without the P flag.
        var reader = new NeedsReader(objects.stream().map(object -> Groups.isGroup(object) ? object.required() : object)
            .toList());
        needs = reader.needs();
        unhonoured = reader.unhonoured();
    }

    public Needs needs() {
        return needs;
    }

    /** Returns these with the groups that they do not mention: a later report names only changes (RFC 8697, 6.3.1). */
    public Attributes after(Attributes earlier) {
        var kept = Groups.unmentioned(earlier.objects, objects);
        return kept.isEmpty() ? this : new Attributes(Stream.concat(kept.stream(), objects.stream()).toList());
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
        return PcepObject.all(objects, Kind.ASSOCIATION).stream()
            .flatMap(object -> Groups.isGroup(object) ? Groups.repeat(object).stream() : Stream.of(object)).toList();
    }

    /** Returns the attribute list that turns these attributes into the wanted ones. */
    List<PcepObject> changedTo(Needs wanted) {
        var out = new ArrayList<PcepObject>();
        lspa(wanted.constraints().affinities(), wanted.constraints().priorities()).ifPresent(out::add);
        bandwidth(wanted.bandwidthKbps()).ifPresent(out::add);
        out.addAll(metrics(wanted));
        out.addAll(PcepObject.all(objects, Kind.IRO));
        out.addAll(PcepObject.all(objects, Kind.XRO));
        return out;
    }

    private Optional<PcepObject> lspa(Affinities affinities, Priorities priorities) {
        var reported = PcepObject.first(objects, Kind.LSPA);
        boolean samePriorities = priorities.equals(needs.constraints().priorities());
        if (samePriorities && affinities.equals(needs.constraints().affinities())) {
            return reported;
        }
        var old = reported.map(PcepObject::body).orElse(DEFAULT_LSPA);
        var body = Bytes.builder().u32(affinities.excludeAny()).u32(affinities.includeAny())
            .u32(affinities.includeAll());
        return Optional.of(PcepObject.of(Kind.LSPA, samePriorities ? body.bytes(old.from(PRIORITIES_AT))
            : body.u8(priorities.setup()).u8(priorities.hold()).bytes(old.from(LSPA_FLAGS_AT))));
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
