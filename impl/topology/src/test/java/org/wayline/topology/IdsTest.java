/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdsTest {
    @Test
    void anyNameMakesAUriThatGivesItBack() {
        var random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            var text = new StringBuilder();
            random.ints(1 + random.nextInt(8), 0, random.nextBoolean() ? 128 : 0x20000)
                .filter(point -> Character.getType(point) != Character.SURROGATE).forEach(text::appendCodePoint);
            var name = text + "%3A+";
            var id = Ids.of(name);
            assertThat(id).matches("wayline:([\\w.~:-]|%[0-9A-F]{2})+");
            assertThat(URI.create(id).getSchemeSpecificPart()).isEqualTo(name);
            assertThat(Ids.name(id)).contains(name);
        }
    }

    @Test
    void idsOfOthersHaveNoName() {
        assertThat(Stream.of("otn", "wayline:50%", "wayline:a b").flatMap(id -> Ids.name(id).stream())).isEmpty();
    }
}
