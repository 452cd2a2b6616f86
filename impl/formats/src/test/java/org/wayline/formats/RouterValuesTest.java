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

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.network.Prefix;
import org.wayline.api.network.Router;

class RouterValuesTest {
    private static final String SHEET = """
        A router,A router ID,A node SID,A IP,A adj SID,Z router,Z loopback,Z node SID,Z IP,Z adj SID,Admin group,SRLGs
        a,10.0.0.1,16001,10.1.0.1/30,24001,b,10.0.0.2/32,2,10.1.0.2/30,24002,0x12,"100, 200"
        b,10.0.0.2,16002,,,c,2001:db8::3,n/a,,,18.0,7;8 9
        """;

    @Test
    void exportsLoseNothing() {
        var random = new SplittableRandom(3);
        for (int i = 0; i < 100; i++) {
            var network = network(random);
            var json = WaylineJson.write(network, List.of());
            assertThat(json).contains("\"version\": 2");
            assertThat(read(json).network()).isEqualTo(network);
            assertThat(read(CsvLinks.write(network)).network()).isEqualTo(network);
        }
    }

    @Test
    void jsonUsesTheYangNamesAndLeavesOutWhatIsAbsent() {
        var json = """
            {
              "format": "wayline-network",
              "version": 2,
              "node": [
                {"id": "a", "router-id": "10.0.0.1", "router-id-v6": "2001:db8::1:0:0:1", "sid-index": 0, \
            "srgb": ["30000-30999", "16000-23999"]},
                {"id": "b"}
              ],
              "link": [
                {"id": "l", "source": "a", "destination": "b", "capacity-kbps": 1, "delay-us": 2, "loss-ppm": 3, \
            "igp-metric": 4, "te-metric": 5, "enabled": true, "affinity": 4294967295, "srlg": [7, 100], \
            "adjacency-sid": 24001, "local-address": "10.1.0.1", "remote-address": "10.1.0.2", "lan": "x"}
              ],
              "demand": []
            }
            """;
        var imported = read(json);
        assertThat(imported.warnings()).isEmpty();
        assertThat(WaylineJson.write(imported.network(), List.of())).isEqualTo(json);
        assertRefused(json.replace("10.0.0.1", "::1"), 5, "is not an IPv4 address");
        assertRefused(json.replace("30000-30999", "30000"), 5, "srgb '30000' is not a range");
        assertRefused(json.replace("[7,", "[[7],"), 9, "must be a text, a number");
    }

    @Test
    void aSheetGivesBothDirectionsTheirOwnValues() {
        var network = read(SHEET).network();
        assertThat(network.nodes()).extracting(node -> node.id() + RouterLeaves.of(node.router())).containsExactly(
            "a{router-id=10.0.0.1, sid-index=1}", "b{router-id=10.0.0.2, sid-index=2}", "c{router-id-v6=2001:db8::3}");
        assertThat(leaves(network.links())).containsExactly(
            "a-b{affinity=18, srlg=[100, 200], adjacency-sid=24001, local-address=10.1.0.1, remote-address=10.1.0.2}",
            "b-a{affinity=18, srlg=[100, 200], adjacency-sid=24002, local-address=10.1.0.2, remote-address=10.1.0.1}",
            "b-c{affinity=18, srlg=[7, 8, 9]}", "c-b{affinity=18, srlg=[7, 8, 9]}");
    }

    @Test
    void aLoneAdjacencySidBelongsToTheRowsDirection() {
        assertThat(leaves(links("from,to,adj sid,affinity (hex)\na,b,24001,10")))
            .containsExactly("a-b{affinity=16, adjacency-sid=24001}", "b-a{affinity=16}");
        var imported = read("from,to,direction,adj sid,from adj sid,from ip\na,b,reverse,24002,24001,10.1.0.1");
        assertThat(leaves(imported.network().links()))
            .containsExactly("b-a{adjacency-sid=24002, remote-address=10.1.0.1}");
        assertWarns(imported, "far end's adjacency SID is ignored");
    }

    @Test
    void aLabelIsReadInTheSrgbOfItsNodeWhereverThatStands() {
        var nodes = read("from,to,from sid,to srgb\na,b,900003,\nb,a,,20000-20009 900000-965535").network().nodes();
        assertThat(nodes.getFirst().router().sidIndex()).hasValue(13);
        assertRefused("from,to,from sid\na,b,900003", 2, "'900003' lies outside the SRGB of 'a', [16000-23999]");
        assertRefused("from,to,from sid label\na,b,3", 2, "outside the SRGB");
        assertWarns(read("from,to,from sid index\na,b,16003"), "is it a label?");
    }

    @Test
    void aSpreadsheetMayPartTheThousands() {
        var imported = read("from;to;dir;adj sid;srlg\na;b;uni;24.000;35.000\nb;c;uni;24,001;35,000\nc;d;uni;;1,200");
        assertThat(leaves(imported.network().links())).containsExactly("a-b{srlg=[35000], adjacency-sid=24000}",
            "b-c{srlg=[35000], adjacency-sid=24001}", "c-d{srlg=[1, 200]}");
        assertWarns(imported, "read as a list", "1 value: '1,200'");
    }

    @Test
    void contradictionsNameBothLines() {
        assertRefused(SHEET.replace("b,10.0.0.2,", "b,10.0.0.9,"), 3,
            "router-id '10.0.0.9' of 'b' contradicts '10.0.0.2/32' on line 2");
        assertRefused(SHEET.replace("16002", "16003"), 3, "node SID '16003' of 'b' contradicts '2' on line 2");
        assertRefused("from,to,adj sid,from adj sid\na,b,24001,24002", 2, "contradicts 24001");
    }

    @Test
    void badValuesAreNamed() {
        assertRefused(SHEET.replace("0x12", "red"), 2, "affinity 'red' is not a mask");
        assertRefused(SHEET.replace("0x12", "00000012"), 2, "affinity '00000012'");
        assertRefused(SHEET.replace("0x12", "4294967296"), 2, "affinity '4294967296'");
        assertRefused(SHEET.replace("7;8", "duct;8"), 3, "srlg 'duct'");
        assertRefused(SHEET.replace("10.1.0.1/30", "10.1.0.256"), 2, "A IP '10.1.0.256' is not an IP address");
        assertRefused(SHEET.replace("24001", "3"), 2, "adjacency-sid must be between 16");
    }

    @Test
    void sharedValuesAreKeptWithAWarning() {
        var imported = read("from,to,from rid,to rid,from sid,to sid,from ip,to ip\n"
            + "a,b,10.0.0.1,10.0.0.1,16005,5,10.1.0.1,10.1.0.1");
        assertWarns(imported, "share a router id", "'a' and 'b' have 10.0.0.1");
        assertWarns(imported, "share a SID index", "'a' and 'b' have 5");
        assertWarns(imported, "two addresses are the same");
    }

    @Test
    void routerIdsNameTheNodesIfNothingElseDoes() {
        assertThat(read("source router id,target router id\n10.0.0.1,R2").network().nodes())
            .extracting(node -> node.id() + RouterLeaves.of(node.router()))
            .containsExactly("10.0.0.1{router-id=10.0.0.1}", "R2{}");
    }

    @Test
    void postalAddressesAreNotInterfaces() {
        var imported = read("A end,Z end,A end address,ZIP\na,b,1 Main Street,8001");
        assertThat(leaves(imported.network().links())).containsExactly("a-b{}", "b-a{}");
        assertWarns(imported, "no IP address is ignored");
    }

    @Test
    void graphsCarryTheValuesAsAttributes() {
        var gml = read("""
            graph [ directed 1
              node [ id 0 label "a" router_id "10.0.0.1" sid_index 1 srgb "100-199" srgb "300-399" ] node [ id 1 ]
              edge [ source 0 target 1 affinity 5 srlg 7 srlg 8 adjacency_sid 24001 local_address "10.1.0.1" ] ]""");
        assertThat(RouterLeaves.of(gml.network().nodes().getFirst().router()))
            .hasToString("{router-id=10.0.0.1, sid-index=1, srgb=[100-199, 300-399]}");
        assertThat(leaves(gml.network().links()))
            .containsExactly("a-1{affinity=5, srlg=[7, 8], adjacency-sid=24001, local-address=10.1.0.1}");
        assertThat(read("""
            <graphml><key id="r" for="node" attr.name="router-id"/><key id="s" for="node" attr.name="sid-index"/>
            <key id="b" for="node" attr.name="srgb"/><graph edgedefault="directed">
            <node id="a"><data key="r">10.0.0.1</data><data key="s">1</data><data key="b">100-199,300-399</data></node>
            <node id="1"/><edge source="a" target="1"><data key="affinity">0x5</data><data key="srlg">7 8</data>
            <data key="adjacency-sid">24001</data><data key="local-address">10.1.0.1</data></edge>
            </graph></graphml>""").network()).isEqualTo(gml.network());
    }

    private static List<String> leaves(List<Link> links) {
        return links.stream().map(link -> link.id() + RouterLeaves.of(link)).toList();
    }

    /** A ring, so that a table of links names every node, and in order. */
    private static Network network(SplittableRandom random) {
        var lans = List.of("=1+1", "None", "-", " padded ", "a;b", "0000.0000.0001.02");
        var nodes = IntStream.range(0, 6).mapToObj(index -> Node.of("n" + index).withRouter(new Router(
            address(random, 4), address(random, 16), label(random, 0), Stream.generate(() -> new LabelRange(
                random.nextInt(16, 1000), random.nextInt(1000, 1 << 20))).limit(random.nextInt(3)).toList()))).toList();
        var links = IntStream.range(0, 6).mapToObj(index -> Link.builder("l" + index, "n" + index,
            "n" + (index + 1) % 6).affinity(random.nextBoolean() ? 0 : random.nextLong(1L << 32))
            .srlgs(random.longs(random.nextInt(4), 0, 1L << 32).boxed().collect(Collectors.toSet()))
            .adjacency(new Adjacency(label(random, 16), address(random, 16), address(random, 4),
                Optional.of(lans.get(index)).filter(name -> random.nextBoolean()))).build()).toList();
        return new Network(nodes, links);
    }

    private static OptionalInt label(SplittableRandom random, int least) {
        return random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(least, 1 << 20));
    }

    private static Optional<InetAddress> address(SplittableRandom random, int length) {
        var bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) (random.nextInt(4) == 0 ? random.nextInt(255) : 0);
        }
        return random.nextBoolean() ? Optional.empty() : Optional.of(Prefix.addressOf(bytes));
    }
}
