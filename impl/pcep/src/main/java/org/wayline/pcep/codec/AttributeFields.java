/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayline.api.request.Affinities;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Needs;

/**
 * {@link Attributes} field by field, for a back end that gets and gives objects already taken apart.
 *
 * @param lspa the LSPA object
 * @param bytesPerSecond the BANDWIDTH object
 * @param metrics the METRIC objects
 * @param included the IRO
 */
public record AttributeFields(Optional<Lspa> lspa, Optional<Float> bytesPerSecond, List<Measure> metrics,
        List<Hop> included) {
    public static final AttributeFields NONE = new AttributeFields(Optional.empty(), Optional.empty(), List.of(),
        List.of());

    private static final int LOCAL_PROTECTION = 0x01;

    public AttributeFields {
        metrics = List.copyOf(metrics);
        included = List.copyOf(included.stream().filter(Hop.Address.class::isInstance).toList());
    }

    public Needs needs() {
        return attributes().needs();
    }

    /** Returns the fields of an order that turns these into the wanted ones. */
    public AttributeFields changedTo(Needs wanted) {
        var objects = attributes().changedTo(wanted);
        return new AttributeFields(
            PcepObject.first(objects, Kind.LSPA).map(PcepObject::body).map(body ->
                new Lspa(new Affinities(body.u32(4), body.u32(8), body.u32(0)), body.u8(12), body.u8(13),
                    body.has(14, LOCAL_PROTECTION))),
            PcepObject.first(objects, Kind.BANDWIDTH).map(object -> object.body().f32(0)),
            PcepObject.all(objects, Kind.METRIC).stream().map(object -> {
                var metric = Metric.read(object);
                return new Measure(metric.type(), metric.bound(), metric.computed(), metric.value(),
                    object.mandatory());
            }).toList(), included);
    }

    private Attributes attributes() {
        var objects = new ArrayList<PcepObject>();
        lspa.ifPresent(fields -> objects.add(PcepObject.of(Kind.LSPA, Bytes.builder()
            .u32(fields.affinities.excludeAny()).u32(fields.affinities.includeAny()).u32(fields.affinities.includeAll())
            .u8(fields.setupPriority).u8(fields.holdPriority).u8(fields.localProtection ? LOCAL_PROTECTION : 0)
            .u8(0))));
        bytesPerSecond.ifPresent(rate -> objects.add(PcepObject.of(Kind.BANDWIDTH, Bytes.builder().f32(rate))));
        for (var measure : metrics) {
            var object = new Metric(measure.type, measure.bound, measure.computed, measure.value).write();
            objects.add(measure.mandatory ? object.required() : object);
        }
        if (!included.isEmpty()) {
            objects.add(new PcepObject(Kind.IRO.number(), 1, false, Routes.write(included).body()));
        }
        return new Attributes(objects);
    }

    /** An LSPA object (RFC 5440, 7.11). */
    public record Lspa(Affinities affinities, int setupPriority, int holdPriority, boolean localProtection) {
    }

    /** A METRIC object (RFC 5440, 7.8), with its P flag. */
    public record Measure(int type, boolean bound, boolean computed, float value, boolean mandatory) {
    }
}
