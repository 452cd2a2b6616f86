/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.InvalidInputException;

class PrefixTest {
    @Test
    void hostBitsAreCleared() {
        assertThat(Prefix.parse("10.1.255.3/20")).hasToString("10.1.240.0/20");
        assertThat(Prefix.parse("2001:db8::1/32")).isEqualTo(Prefix.parse("2001:db8::/32"));
        assertThat(Prefix.parse("10.0.0.1")).hasToString("10.0.0.1/32");
    }

    @Test
    void aPrefixHoldsAddressesOfItsOwnFamilyAlone() {
        assertThat(Prefix.parse("10.0.0.0/9").contains(Prefix.parseAddress("10.127.0.1"))).isTrue();
        assertThat(Prefix.parse("10.0.0.0/9").contains(Prefix.parseAddress("10.128.0.1"))).isFalse();
        assertThat(Prefix.parse("::/64").contains(Prefix.parseAddress("0.0.0.0"))).isFalse();
    }

    @Test
    void aMutatedPrefixIsRefusedOrPrintsAsItself() {
        var random = new SplittableRandom(1);
        var samples = List.of("10.1.255.3/20", "2001:db8::1/32", "::ffff:10.0.0.1/24", "::", "1:2:3:4:5:6:7:8/128");
        var letters = "0123456789afg:./%[] -٣";
        int refused = 0;
        for (int i = 0; i < 10_000; i++) {
            var text = new StringBuilder(samples.get(i % samples.size()));
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.delete(at, at + random.nextInt(3)).insert(at, letters.charAt(random.nextInt(letters.length())));
            }
            Prefix prefix;
            try {
                prefix = Prefix.parse(text.toString());
            } catch (InvalidInputException e) {
                refused++;
                continue;
            }
            assertThat(Prefix.parse(prefix.toString())).as("%s", text).isEqualTo(prefix);
        }
        assertThat(refused).isStrictlyBetween(0, 10_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "10.0.0.256/8", "10.0.0/8", "10.0.0.0/33", "10.0.0.0/", "1:2:3", ""})
    void whatIsNoPrefixIsRefused(String text) {
        assertThatThrownBy(() -> Prefix.parse(text)).isInstanceOf(InvalidInputException.class);
    }
}
