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
import static org.wayline.formats.Samples.links;
import static org.wayline.formats.Samples.read;
import static org.wayline.formats.Samples.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.network.Coordinates;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Node;

class ResearchFormatsTest {
    /** One degree of a meridian is 111.195 km. */
    private static final long ONE_DEGREE_MICROS = 556;

    @Test
    void repetitaKeepsLabelsDirectionsAndLoops() {
        var imported = read(text("graph"), text("demands"));
        assertThat(imported.network().nodes()).containsExactly(
            Node.of("Zürich").withLocation(new Coordinates(47.37, 8.54)),
            Node.of("Genève").withLocation(new Coordinates(46.2, 6.14)), Node.of("Lugano,+TI"));
        assertThat(imported.network().links()).hasSize(4).contains(
            new Link("east", "Genève", "Zürich", true, 20, 20, 10_000_000, 1250, 0),
            new Link("loop", "Lugano,+TI", "Lugano,+TI", true, 1, 1, 1000, 0, 0));
        assertThat(imported.demands()).containsExactly(new Demand("video", "Zürich", "Genève", 4500),
            new Demand("backup", "Lugano,+TI", "Zürich", 0));
        assertThat(imported.warnings()).singleElement().asString().startsWith("no loss");
    }

    @Test
    void smallRepetitaDelaysLookLikeMilliseconds() {
        var graph = "NODES 2\nlabel x y\na 0 0\nb 0 0\nEDGES 1\nlabel src dest weight bw delay\ne 0 1 1 1 64";
        assertWarns(read(graph), "look like milliseconds", "64", "delay-unit ms");
        assertThat(links(graph).getFirst().delayMicros()).isEqualTo(64);
        assertThat(read(graph, DelayUnit.MS).network().links().getFirst().delayMicros()).isEqualTo(64_000);
        assertThat(read(graph, DelayUnit.US).warnings()).noneMatch(warning -> warning.contains("look like"));
    }

    @Test
    void positionsInADrawingAreNotLocations() {
        var imported = read(text("graph").replace("46.2", "146.2"));
        assertThat(imported.network().nodes()).allMatch(node -> node.location().isEmpty());
        assertWarns(imported, "not degrees");
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "gml"})
    void graphsBecomeDirectedLinksBetweenLabels(String extension) {
        var imported = read(text(extension));
        assertThat(imported.network().nodes()).extracting(Node::id).containsExactly("Zürich", "R&D", "Zürich-2");
        assertThat(imported.network().links()).extracting(Link::id, Link::source, Link::capacityKbps).containsExactly(
            tuple("Zürich-R&D", "Zürich", 2_500_000L), tuple("R&D-Zürich", "R&D", 2_500_000L),
            tuple("R&D-Zürich-2", "R&D", 9_953_280L), tuple("Zürich-R&D-2", "Zürich", 9_953_280L),
            tuple("Zürich-2-Zürich-2", "Zürich-2", 2_500_000L), tuple("Zürich-2-Zürich-2-2", "Zürich-2", 2_500_000L));
        assertThat(imported.network().links()).extracting(Link::delayMicros).containsOnly(ONE_DEGREE_MICROS);
        assertWarns(imported, "label", "1 node: 'Zürich-2'");
        assertWarns(imported, "derived from coordinates", "4 links");
        assertWarns(imported, "no capacity", "2.5 Gbit/s", "2 links");
    }

    @Test
    void directedGraphsKeepTheirOwnValues() {
        var expected = new Link("a-b", "a", "b", true, 7, 7, 40_000_000, 1500, 0);
        assertThat(links("""
            graph [ edge [ source 1 target 2 weight 7 delay_ms 1.5 LinkSpeed "40" LinkSpeedUnits "G" ]
              node [ id 1 label "a" ] node [ id 2 label "b" ] directed 1 ]""")).containsExactly(expected);
        assertThat(links("""
            <graphml><key id="c" for="edge" attr.name="capacity-gbps"><default>40</default></key>
              <graph edgedefault="directed"><node id="a"/>
                <node id="n1"><data key="shape"><y:Shape><y:NodeLabel>b</y:NodeLabel></y:Shape></data></node>
                <edge source="a" target="n1"><data key="weight">7</data><data key="delay">1.5 ms</data></edge>
            </graph></graphml>""")).containsExactly(expected);
    }

    @Test
    void sndlibTakesModulesAndPairsDirections() {
        var imported = read(text("sndlib"));
        assertThat(imported.network().links()).extracting(Link::id, Link::source, Link::capacityKbps).containsExactly(
            tuple("L1", "Zürich", 40_000_000L), tuple("L1-rev", "Lugano", 40_000_000L),
            tuple("L2", "Lugano", 2_500_000L), tuple("L3", "Bern", 1_000_000L));
        assertThat(imported.network().links().getFirst().delayMicros()).isEqualTo(ONE_DEGREE_MICROS);
        assertThat(imported.demands()).containsExactly(new Demand("D1", "Zürich", "Bern", 250_000));
        assertWarns(imported, "largest module", "'L1'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        graph   | south 0 2    | south 0 3      | 11 | not '3'
        graph   | 1250         | fast           | 10 | delay 'fast'
        graph   | east         | west           | 10 | 'west' is listed twice
        graph   | EDGES 4      | EDGES 5        | 12 | the end of the file
        graph   | EDGES 4      | EDGES 3        | 12 | one entry more
        graph   | 1250         | 1e999999999    | 10 | too many digits
        graphml | 46.0         | 146.0          | 10 | latitude '146.0'
        graphml | </graph>     | </grph>        | 15 | XML is broken
        graphml | R&amp;D      | &secret;       | 10 | secret
        gml     | target 2     | target 9       | 9  | target '9'
        gml     | id 2         | id 1           | 6  | '1' is listed twice
        gml     | y 4 ]        | y 4            | 5  | bracket missing
        sndlib  | Lugano Bern  | Lugano Berne   | 13 | did you mean 'Bern'
        sndlib  | 1 0.25       | 1 -0.25        | 17 | not '-0.25'
        sndlib  | GBITPERSEC   | PIGEONS        | 3  | 'PIGEONS'
        """)
    void brokenFilesNameTheLineAndValue(String extension, String good, String bad, int line, String words) {
        assertRefused(text(extension).replace(good, bad), line, words);
    }

    @Test
    void demandsAreNotANetwork() {
        assertRefused(text("demands"), 1, "holds demands");
    }
}
