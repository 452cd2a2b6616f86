/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wayline.api.Units;

class EntryTest {
    @Test
    void ordersKeyedListsAndKeepsLeafLists() {
        var entry = Entry.parse("""
            {"hop": [{"index": 10}, {"index": 2}, {"index": 0}], "rerouted": ["b", "a"],
             "link": [{"id": "e10"}, {"id": "e9-2"}, {"id": "e9"}]}""");
        assertThat(entry.index("hop", "index").keySet()).containsExactly("0", "2", "10");
        assertThat(entry.index("link", "id").keySet()).containsExactly("e9", "e9-2", "e10");
        assertThat(entry.texts("rerouted")).containsExactly("b", "a");
    }

    @Test
    void writesAndReadsWideNumbersAsStrings() {
        var entry = Entry.empty().withUint64("kbps", 1_000_000_000_000L).with("us", 5).with("absent", null);
        assertThat(entry).hasToString("{\"kbps\":\"1000000000000\",\"us\":5}");
        assertThat(entry.format("kbps", Units::bandwidth)).isEqualTo("1000000 Gbit/s");
    }
}
