/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.TrafficClass;

class ClassProfilesTest {
    @Test
    void aCodePointGivenToAClassLeavesTheDefaultsOfTheOthers() {
        var profiles = ClassProfiles.of(List.of(
            new ClassProfile(TrafficClass.STREAMING, Set.of(46), OptionalLong.empty(), OptionalLong.of(7))));

        assertThat(profiles.get(TrafficClass.STREAMING)).isEqualTo(
            new ClassProfile(TrafficClass.STREAMING, Set.of(46), OptionalLong.of(400_000), OptionalLong.of(7)));
        assertThat(profiles.get(TrafficClass.CONVERSATIONAL).dscp()).doesNotContain(46).contains(34);
    }
}
