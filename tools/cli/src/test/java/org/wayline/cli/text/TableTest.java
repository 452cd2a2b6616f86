/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @Test
    void alignsColumns() {
        assertThat(new Table("NAME", ">DELAY", "NOTE").row("a", "12.5 ms", "").row("longer", "1 ms", "x").lines())
            .containsExactly(
                "NAME      DELAY  NOTE",
                "a       12.5 ms  -",
                "longer     1 ms  x");
    }

    @Test
    void leavesOutEmptyColumnsUnlessThereAreNoRows() {
        assertThat(new Table("A", "B", "C").row("1", "", "3").lines()).containsExactly("A  C", "1  3");
        assertThat(new Table("A", ">B").lines()).containsExactly("A  B");
    }

    @Test
    void measuresTextInTerminalCells() {
        var accented = Normalizer.normalize("Köln", Normalizer.Form.NFD);
        assertThat(new Table("CITY", "N").row("東京", "1").row(accented, "2").lines())
            .containsExactly("CITY  N", "東京  1", accented + "  2");
    }

    @ParameterizedTest
    @ValueSource(ints = {0x07, 0x0a, 0x0d, 0x1b, 0x7f, 0x9b, 0x2028, 0x202e})
    void showsControlCharactersAsEscapes(int control) {
        assertThat(new Table("A", "B").row("x" + Character.toString(control), "y").lines())
            .containsExactly("A        B", "x\\u%04x  y".formatted(control));
    }
}
