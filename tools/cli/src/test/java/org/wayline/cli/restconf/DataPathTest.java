/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataPathTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "a/b | a%2Fb", "a,b | a%2Cb", "a b | a%20b", "a+b | a%2Bb", "Zürich | Z%C3%BCrich", "100% | 100%25",
        "a=b?c#d;e | a%3Db%3Fc%23d%3Be", "openflow:1 | openflow%3A1"})
    void encodesKeys(String key, String encoded) {
        assertThat(DataPath.of("m:top").entry("list", key)).hasToString("m:top/list=" + encoded);
    }

    @Test
    void namesAMemberWithItsModule() {
        var entry = DataPath.of("m:top").entry("list", "a");
        assertThat(entry.member()).isEqualTo("m:list");
        assertThat(entry.entry("other:inner", "b").entry("leafy", "c").member()).isEqualTo("other:leafy");
    }
}
