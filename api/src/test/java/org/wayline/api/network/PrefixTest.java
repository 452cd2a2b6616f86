/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "10.0.0.256/8", "10.0.0/8", "10.0.0.0/33", "10.0.0.0/", "1:2:3", ""})
    void whatIsNoPrefixIsRefused(String text) {
        assertThatThrownBy(() -> Prefix.parse(text)).isInstanceOf(InvalidInputException.class);
    }
}
