/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.TrafficClass;

/** The profile in force for each of the four classes, in class order. No code point belongs to two of them. */
public record ClassProfiles(List<ClassProfile> all) {
    public static final ClassProfiles DEFAULTS = of(List.of());

    public ClassProfiles {
        all = List.copyOf(all);
    }

    /**
     * Lays an operator's profiles over the defaults. An absent bound or an empty set of code points keeps its default.
     * A code point that the operator gives to a class leaves the others; given twice, it stays with the earlier class.
     */
    public static ClassProfiles of(Collection<ClassProfile> configured) {
        var owners = new HashMap<Integer, TrafficClass>();
        configured.stream().sorted(Comparator.comparing(ClassProfile::trafficClass))
            .forEach(profile -> profile.dscp().forEach(dscp -> owners.putIfAbsent(dscp, profile.trafficClass())));
        return new ClassProfiles(Stream.of(TrafficClass.values()).map(trafficClass -> {
            var fallback = ClassProfile.defaultFor(trafficClass);
            var given = configured.stream().filter(profile -> profile.trafficClass() == trafficClass).findAny()
                .orElse(fallback);
            var dscp = (given.dscp().isEmpty() ? fallback : given).dscp().stream()
                .filter(value -> owners.getOrDefault(value, trafficClass) == trafficClass).collect(Collectors.toSet());
            return new ClassProfile(trafficClass, dscp,
                (given.maxDelayMicros().isPresent() ? given : fallback).maxDelayMicros(),
                (given.maxLossPpm().isPresent() ? given : fallback).maxLossPpm());
        }).toList());
    }

    public ClassProfile get(TrafficClass trafficClass) {
        return all.get(trafficClass.ordinal());
    }
}
