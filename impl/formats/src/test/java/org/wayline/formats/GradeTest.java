/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.formats.Samples.assertRefused;
import static org.wayline.formats.Samples.assertWarns;
import static org.wayline.formats.Samples.links;
import static org.wayline.formats.Samples.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;

class GradeTest {
    @ParameterizedTest
    @CsvSource({"1200, 999500, 999000, 100, 0", "4294967295, 1000000, 1000000, 80, 18", "0, 1, 1000000, 100, 18",
        "0, 1000000, 100, 80, 0"})
    void exportsKeepIt(long price, long availability, long reliability, int percent, long affinity) {
        var network = network(Link.builder("out", "a", "A").grade(new Grade(price, availability, reliability))
            .reservablePercent(percent).affinity(affinity));
        var json = WaylineJson.write(network, List.of());
        assertThat(json).contains("\"version\": 4");
        for (var text : List.of(json, CsvLinks.write(network))) {
            assertThat(read(text).network()).isEqualTo(network);
            assertThat(read(text).warnings()).isEmpty();
        }
    }

    @Test
    void theUsualGradeIsLeftUnsaid() {
        var network = network(Link.builder("out", "a", "A"));
        assertThat(WaylineJson.write(network, List.of()) + CsvLinks.write(network)).contains("\"version\": 1")
            .doesNotContain("price", "availability", "reliability");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"Availability|99.95%|999500", "availability|0.9995|999500",
        "Availability|99,95 %|999500", "Availability|0,9995|999500", "Availability|99.95|999500",
        "Availability (%)|99,999|999990", "Availability|99.999|999990", "Availability|1|1000000",
        "Availability|1.000|1000000", "Availability|100|1000000", "Availability SLA|999500 ppm|999500",
        "availability-ppm|999 500|999500", "Verfügbarkeit|n/a|1000000"})
    void aShareIsReadAsPeopleWriteIt(String heading, String cell, long ppm) {
        assertThat(links("from;to;Reliability;" + heading + "\na;b;" + "98%;" + cell)).map(Link::grade)
            .containsExactly(new Grade(0, ppm, 980_000), new Grade(0, ppm, 980_000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"Price|1200", "Price (EUR)|1.200,00", "Price €/month|1 200",
        "Monthly cost|$1,200.00", "MRC|1200 €", "price|CHF 1200"})
    void aPriceMayNameItsCurrencyAndCostStaysTheMetric(String heading, String cell) {
        assertThat(links("from;to;Cost;" + heading + "\na;b;7;" + cell)).hasSize(2).allSatisfy(link -> {
            assertThat(link.grade().price()).isEqualTo(1200);
            assertThat(link.igpMetric()).isEqualTo(7);
        });
    }

    @Test
    void doubtfulAndBadValuesAreNamed() {
        assertWarns(read("from,to,price\na,b,0.4"), "price is rounded", "'0.4'");
        assertWarns(read("from,to,price\na,b,$5\nb,c,€5"), "different currencies", "'€5'");
        assertWarns(read("from,to,availability %\na,b,0.9995"), "1% or less", "'0.9995'");
        assertRefused("from;to;price\na;b;1.200", 2, "may be 1200 or the fraction");
        assertRefused("from,to,price\na,b,-5", 2, "price must be between 0 and");
        assertRefused("from,to,price\na,b,5k", 2, "'5k' is not a number");
        assertRefused("from,to,availability\na,b,999500", 2, "at most 100%");
        assertRefused("from,to,reliability\na,b,0", 2, "must be above 0");
        assertRefused("from,to,reliability\na,b,high", 2, "'high' is not a number with % or ppm");
        assertRefused("{\"link\": [{\"source\": \"a\", \"destination\": \"b\", \"availability-ppm\": 0.9995}]}", 1,
            "availability-ppm '0.9995' is not a whole number");
    }

    /** The names differ only in letter case, which the import respects only if it recognises an export. */
    private static Network network(Link.Builder out) {
        return new Network(List.of(Node.of("a"), Node.of("A")),
            List.of(out.build(), Link.builder("back", "A", "a").build()));
    }
}
