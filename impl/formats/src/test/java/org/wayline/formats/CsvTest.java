/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.wayline.formats.Samples.assertRefused;
import static org.wayline.formats.Samples.assertWarns;
import static org.wayline.formats.Samples.links;
import static org.wayline.formats.Samples.read;
import static org.wayline.formats.Samples.text;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Node;

class CsvTest {
    @Test
    void eachRowIsBothDirections() {
        var imported = read(text("csv"));
        assertThat(imported.network().links()).hasSize(6).startsWith(
            new Link("c1", "Zürich", "Genève", true, 10, 10, 10_000_000, 1250, 1000),
            new Link("c1-rev", "Genève", "Zürich", true, 10, 10, 10_000_000, 1250, 1000));
        assertThat(imported.warnings()).containsExactly("a column is ignored (1 column: 'Provider')");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BERN", "Bern.", "Ｂｅｒｎ"})
    void anotherSpellingIsTheSameNode(String name) {
        var imported = read("from,to\nBasel,Bern\n" + name + ",Chur");
        assertThat(imported.network().nodes()).map(Node::id).containsExactly("Basel", "Bern", "Chur");
        assertWarns(imported, "is taken for that node", name);
    }

    @Test
    void aEuropeanSheetReadsTheSame() {
        assertThat(links("""
            sep=;
            Backbone, as built;;;
            ;;;
            CIRCUIT ID;Site A;Site B;Bandwidth;Delay (ms);Packet loss;Metric;;
            ;;;[Mbit/s];ms;%;-
            c1; Zürich ;Genève;10.000;1,250;0,1;10

            # leased
            c2;GENÈVE;Lugano;2.500,0;2,5;0;20
            c3;Lugano;Zürich;100 000;800 µs;0,02 %;1.500
            ---;---
            Total;;;112.500
            Prices exclude tax
            """)).isEqualTo(links(text("csv")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"from,to", "Source\tTarget", "A-End;Z-End", "src|dst", "node_1,node_2", "A,B",
        "From Node,To Node", "Router A,Router Z", "source_id,destination_id", "Local device,Remote device"})
    void endsHaveManyNames(String header) {
        var delimiter = header.replaceAll("[^,;|\t]", "");
        assertThat(links(header + "\nx" + delimiter + "y")).extracting(Link::id).containsExactly("x-y", "y-x");
    }

    @Test
    void routersOutrankSitesAndSitesOutrankDates() {
        assertThat(links("Start,End,Site A,Site B\nMay,June,x,y").getFirst().id()).isEqualTo("x-y");
        assertThat(links("Site A,Router A,Site B,Router B\nx,r1,y,r2").getFirst().id()).isEqualTo("r1-r2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        capacity            | 10G              | CAPACITY | 10000000
        Capacity (Mbps)     | 1.5 Gbps         | CAPACITY | 1500000
        capacity-kbps       | 64               | CAPACITY | 64
        Link speed [Gbit/s] | 2,5              | CAPACITY | 2500000
        bandwidth_bps       | 1.00E+10         | CAPACITY | 10000000
        BW in Mb/s          | 1,234,567        | CAPACITY | 1234567000
        speed               | 2x100GbE         | CAPACITY | 200000000
        speed               | STM64            | CAPACITY | 9953280
        speed               | 100-155 Mbit/s   | CAPACITY | 100000
        speed               | E1               | CAPACITY | 2048
        capacity            | 155              | CAPACITY | 155000
        delay-us            | 1500             | DELAY    | 1500
        One-way delay (µs)  | 1'500            | DELAY    | 1500
        Delay (s)           | 0.002            | DELAY    | 2000
        Delays              | 2                | DELAY    | 2000
        RTT ms              | 3                | DELAY    | 1500
        Length (km)         | 200              | DELAY    | 1000
        loss                | 0.1%             | LOSS     | 1000
        loss-ppm            | 7                | LOSS     | 7
        OSPF cost           | 30               | TE       | 30
        TE metric           | 4                | TE       | 4
        """)
    void unitsComeFromTheCellOrTheHeading(String heading, String cell, Metric metric, long expected) {
        assertThat(metric.of(links("from;to;" + heading + "\nx;y;" + cell).getFirst())).isEqualTo(expected);
    }

    @Test
    void assumptionsAreCountedByKind() {
        var rows = IntStream.range(0, 500).mapToObj(row -> "hub,n" + row + ",100,2,n/a\n");
        var imported = read("from,to,capacity,delay,loss\n" + rows.collect(Collectors.joining()));
        assertThat(imported.warnings()).hasSize(4).allMatch(warning -> warning.length() < 250);
        assertWarns(imported, "'capacity' has no unit", "Mbit/s is assumed", "500 values");
        assertWarns(imported, "no loss", "1000 links");
        assertThat(read("from,to,delay\nx,y,2", DelayUnit.US).network().links().getFirst().delayMicros()).isEqualTo(2);
    }

    @Test
    void aNumberWithTwoReadingsNeedsEvidence() {
        assertRefused("from;to;delay ms\nx;y;1.234", 2, "'1.234' may be 1234 or the fraction 1.234; write");
        assertThat(links("from;to;delay us\nx;y;1.234\ny;z;7,5").getFirst().delayMicros()).isEqualTo(1234);
        var commas = read("from,to,delay ms,capacity Mbps\nx,y,1.234,\"10,000\"");
        assertThat(commas.network().links().getFirst()).extracting(Link::delayMicros, Link::capacityKbps)
            .containsExactly(1234L, 10_000_000L);
        assertWarns(commas, "decimal mark", "'1.234' on line 2");
    }

    @Test
    void aListedReverseOrADirectionMakesARowOneWay() {
        assertThat(links("from,to,metric\nx,y,1\ny,x,2\nx,y,3")).extracting(Link::id, Link::igpMetric)
            .containsExactly(tuple("x-y", 1L), tuple("y-x", 2L), tuple("x-y-2", 3L), tuple("y-x-2", 3L));
        assertThat(links("from,to,direction,status\nx,y,One way,Down\ny,z,both,up\nx,z,Z to A,"))
            .extracting(Link::id, Link::up)
            .containsExactly(tuple("x-y", false), tuple("y-z", true), tuple("z-y", true), tuple("z-x", true));
    }

    @Test
    void coordinatesGiveTheDelay() {
        // One degree of the equator, across the date line.
        assertThat(links("from;to;A lat;A lon;Z lat;Z lon\nx;y;0;179,5;0;179.5° W")).extracting(Link::delayMicros)
            .containsExactly(556L, 556L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        from,to,capacity~x,y,10G~y,z,lots    | 3 | capacity 'lots'
        from,to,capacity~x,y,-10G            | 2 | not '-10G'
        from,to,capacity~x,y,10 MB/s         | 2 | bytes
        from,to,capacity~x,y,10000000000     | 2 | has no unit
        from,to,delay~x,y,1,5                | 2 | column 4
        from,to,delay~x,,1                   | 2 | has no destination
        from,to,loss~x,y,101%                | 2 | not '101%'
        from,to,metric~x,y,0                 | 2 | not '0'
        from,to,direction~x,y,north          | 2 | direction 'north'
        from,to,note~x,y,"a~b"~y,z,"open~z,x | 4 | never closed
        from,to~x,y~z~y,w                    | 3 | 'z' does not name two ends
        from,to,delay ms,delay us~x,y,1,2    | 1 | means the same
        from,to                              | 1 | no links
        A,B,10G~B,C,10G                      | 1 | header
        """)
    void brokenSheetsNameTheLineAndValue(String sheet, int line, String words) {
        assertRefused(sheet.replace('~', '\n'), line, words);
    }

    @Test
    void demandsOfEitherKindGoWithAnyNetwork() {
        var replaced = read(text("sndlib"), "From;To;Traffic (Gbit/s)\nbern;Lugano;1,5\nBern;Lugano;20M");
        assertThat(replaced.demands()).containsExactly(new Demand("Bern-Lugano", "Bern", "Lugano", 1_500_000),
            new Demand("Bern-Lugano-2", "Bern", "Lugano", 20_000));
        assertWarns(replaced, "replace the 1");
        assertThat(read(text("csv"), text("demands")).demands()).contains(new Demand("backup", "Lugano", "Zürich", 0));
        assertThatThrownBy(() -> read(text("csv"), "from,to,bandwidth-kbps\nLugano,Rome,5"))
            .hasMessageStartingWith("demands: line 2: destination: there is no node 'Rome'");
    }
}
