/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wayline.formats.Samples.assertRefused;
import static org.wayline.formats.Samples.assertWarns;
import static org.wayline.formats.Samples.read;
import static org.wayline.formats.Samples.text;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Coordinates;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;

class ExportTest {
    private static final List<String> NAMES = List.of("a", "A", "=1+1", "+x", "-", "@sum", "'=x", "'s-Hertogenbosch",
        "# note", "a,b", "a;b", "say \"hi\"", " padded ", "two  spaces", "São Paulo/1", "None", "Total", "1.234", "東京",
        "<b>", "back\\slash", "source");

    @Test
    void theStoredFormatOfVersionOneStaysAsItIs() {
        var imported = read(text("json"));
        assertThat(imported.network().links())
            .containsExactly(new Link("out", "Zürich", "Bern", false, 10, 0, 10_000_000, 600, 5));
        assertThat(WaylineJson.write(imported.network(), imported.demands())).isEqualTo(text("json"));
    }

    @Test
    void jsonLosesNothing() {
        var random = new SplittableRandom(1);
        for (int i = 0; i < 50; i++) {
            var network = i == 0 ? Network.EMPTY : network(random);
            var demands = network.links().stream()
                .map(link -> new Demand(link.id(), link.source(), link.destination(), link.capacityKbps())).toList();
            assertThat(read(WaylineJson.write(network, demands)))
                .isEqualTo(new ImportedNetwork(network, demands, List.of()));
        }
    }

    @Test
    void csvKeepsTheLinksAndHoldsNoFormula() throws IOException {
        var random = new SplittableRandom(2);
        for (int i = 0; i < 50; i++) {
            var network = i == 0 ? Network.EMPTY : network(random);
            var sheet = CsvLinks.write(network);
            var imported = read(sheet);
            assertThat(imported.network().links()).isEqualTo(network.links());
            assertThat(imported.warnings()).isEmpty();
            try (var parser = CSVParser.parse(sheet, CSVFormat.EXCEL)) {
                parser.forEach(row -> assertThat(row.values()).noneMatch(cell -> cell.matches("\\s*[-=+@].*")));
            }
        }
    }

    @Test
    void aNewerVersionIsRefusedWhateverElseChanged() {
        assertRefused("{\"node\": {\"shape\": \"new\"},\n\"version\": 5}", 2, "'5' was written by a newer Wayline");
    }

    @Test
    void aHandWrittenFileGetsDefaultsAndWarnings() {
        var imported = read("""
            {"links": [{"source": "a", "destination": "b", "Capacity_kbps": "5000", "bidirectional": true},
                       {"source": "b", "destination": "c", "delay-ms": 3}],
             "nodes": ["a", "b", "c"]}""");
        assertThat(imported.network().links()).extracting(Link::id, Link::capacityKbps, Link::delayMicros)
            .containsExactly(tuple("a-b", 5000L, 1000L), tuple("b-a", 5000L, 1000L), tuple("b-c", 5000L, 1000L));
        assertWarns(imported, "no version");
        assertWarns(imported, "'delay-ms' on line 2");
        assertWarns(imported, "one way only", "line 2");
        assertWarns(imported, "1 ms is assumed", "3 links");
    }

    @Test
    void brokenJsonNamesTheLineAndValue() {
        assertRefused(text("json").replace("600", "6.5"), 9, "delay-us '6.5'");
        assertRefused(text("json").replace("\"max-sids\": 6", "\"max-sids\": 0"), 5, "not '0'");
        assertRefused(text("json").replace("\"Bern\"}", "\"Bern\",}"), 6, "JSON is broken");
        assertRefused("{\"name\": \"something else\"}", 1, "not a Wayline network");
    }

    private static Network network(RandomGenerator random) {
        var nodes = NAMES.stream().map(Node::of)
            .map(node -> random.nextBoolean() ? node : node.withMaxSids(random.nextInt(1, 256)))
            .map(node -> random.nextBoolean() ? node : node.withLocation(
                new Coordinates(random.nextDouble(-90, 90), random.nextBoolean() ? -0.0 : random.nextDouble(1e-4))))
            .toList();
        var links = NAMES.stream().map(id -> new Link(id, NAMES.get(random.nextInt(NAMES.size())),
            NAMES.get(random.nextInt(NAMES.size())), random.nextBoolean(), 1 + random.nextLong(Link.MAX_METRIC),
            random.nextLong(3), random.nextLong(Link.MAX_KBPS), random.nextLong(Link.MAX_METRIC),
            random.nextLong(Link.TOTAL_LOSS_PPM))).toList();
        return new Network(nodes, links);
    }
}
