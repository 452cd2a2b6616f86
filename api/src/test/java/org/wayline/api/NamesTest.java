/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        paris | did you mean 'Paris'?
        Lndon | did you mean 'London'?
        york  | did you mean 'New York'?
        Tokyo | known: London, Paris, New York
        """)
    void hintsAtWhatWasMeant(String typed, String hint) {
        assertThat(Names.unknown("source", typed, "node", List.of("London", "Paris", "New York")))
            .hasMessage("source: there is no node '" + typed + "'; " + hint);
    }

    @Test
    void doesNotListManyNames() {
        assertThat(Names.unknown("source", "Tokyo", "node", IntStream.range(0, 50).mapToObj(i -> "n" + i).toList()))
            .hasMessage("source: there is no node 'Tokyo'");
    }
}
