/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.request.Affinities;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.Priorities;
import org.wayline.pcep.backend.ErrorWords;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Nai;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;
import org.wayline.pcep.codec.AttributeFields;

/** Orders and reports against the plugin's schemas. Each name and value passes YANG Tools' parser. */
class DataTest {
    private static final InetAddress FAR = Bench.address("192.0.2.9");
    /** 125,000,000 and 15,000 as IEEE 754 numbers. */
    private static final String RESERVED = """
        bandwidth: {bandwidth: 'TO5rKA=='},
        metrics: [{metric: {'metric-type': 12, bound: true, value: 'RmpgAA==', 'processing-rule': true}}],
        lspa: {'exclude-any': 1, 'include-all': 2, 'include-any': 4, 'setup-priority': 3, 'hold-priority': 2}""";

    private final Arguments arguments = new Arguments(Bench.MODEL);

    @Test
    void anSrPolicyBecomesAnAddLsp() {
        var input = input("add-lsp", arguments.add(new Order("blue's \"one\"", Setup.SR, Bench.address(Bench.ROUTER),
            FAR, List.of(new Hop.Label(16_003), new Hop.Label(24_001)), Needs.NONE, OptionalLong.of(7),
            Map.of(0, new Nai.OfNode(FAR), 1, new Nai.OfAdjacency(FAR, Bench.address("10.0.0.2"))))));
        assertThat(input.at("network-topology-ref").node().body()).isEqualTo(Bench.MODEL.topology("it's"));
        assertThat(input.text("node")).contains("pcc://192.0.2.1");
        assertThat(input.text("name")).contains("blue's \"one\"");
        assertThat(input.address("arguments/endpoints-obj/ipv4/destination-ipv4-address")).contains(FAR);
        assertThat(input.text("arguments/path-setup-type/pst").orElseThrow()).isIn("1", "sr-mpls");
        assertThat(input.flag("arguments/lsp/delegate")).isTrue();
        assertThat(input.at("arguments/ero/subobject").children()).allMatch(hop -> hop.flag("m-flag"))
            .extracting(hop -> hop.number("sid")).containsExactly(16_003L, 24_001L);
        assertThat(input.at("arguments/ero/subobject").children()).map(hop -> hop.text("nai-type").orElseThrow() + " "
            + hop.text("ip-address").or(() -> hop.text("remote-ip-address")).orElseThrow())
            .containsExactly("ipv4-node-id 192.0.2.9", "ipv4-adjacency 10.0.0.2");
        assertThat(input.at("arguments/bandwidth").exists()).isFalse();
    }

    @Test
    void anIpv6RsvpLspBecomesAnAddLsp() {
        var end = Bench.address("2001:db8::9");
        var needs = new Needs(1_000_000, Optional.empty(), OptionalLong.empty(), OptionalInt.empty(), Constraints.NONE,
            List.of(), List.of(), List.of());
        var input = input("add-lsp", arguments.add(new Order("six", Setup.RSVP_TE, Bench.address("2001:db8::1"), end,
            List.of(new Hop.Address(end, true)), needs, OptionalLong.empty()))).at("arguments");
        assertThat(input.address("endpoints-obj/ipv6/destination-ipv6-address")).contains(end);
        assertThat(input.real("bandwidth/bandwidth")).contains(125e6F);
        assertThat(input.at("path-setup-type").exists()).isFalse();
        var hop = input.at("ero/subobject").children().getFirst();
        assertThat(hop.text("ip-prefix/ip-prefix").orElseThrow()).endsWith("9/128");
        assertThat(hop.flag("loose")).isTrue();
    }

    @Test
    void prioritiesAreSentUnlessTheyAreTheUsual() {
        var order = new Order("red", Setup.SR, FAR, FAR, List.of(new Hop.Label(16)), Needs.NONE, OptionalLong.empty());
        assertThat(input("add-lsp", arguments.add(order)).at("arguments/lspa").exists()).isFalse();
        var lspa = input("add-lsp", arguments.add(order.withPriorities(new Priorities(4, 1)))).at("arguments/lspa");
        assertThat(Stream.of("setup-priority", "hold-priority").map(lspa::number)).containsExactly(4L, 1L);
    }

    @Test
    void anOrderWithoutARouteIsNotLeftToThePlugin() {
        var order = new Order("none", Setup.SR, FAR, FAR, List.of(), Needs.NONE, OptionalLong.empty());
        assertThatThrownBy(() -> arguments.add(order)).hasMessageContaining("needs a route");
    }

    @Test
    void aReportIsReadAndAnUpdateRepeatsItsAttributes() {
        var lsp = read(path(1, "active", """
            ero: {subobject: [{loose: false, 'm-flag': true, sid: 16009}, {loose: false, sid: 5},
              {loose: false, 'nai-type': 'ipv4-node-id', 'ip-address': '192.0.2.9'}]},""" + RESERVED)).orElseThrow();
        var needs = new Needs(1_000_000, Optional.empty(), OptionalLong.of(15_000), OptionalInt.empty(),
            Constraints.builder().affinities(new Affinities(2, 4, 1)).priorities(new Priorities(3, 2)).build(),
            List.of(), List.of(), List.of());
        assertThat(lsp.report()).isEqualTo(new Report(7, "red", Setup.SR, Optional.of(Bench.address(Bench.ROUTER)),
            Optional.of(FAR), List.of(new Hop.Label(16_009), new Hop.Other("SID index 5"), new Hop.Address(FAR, false)),
            needs, OptionalLong.empty(), true, true, false, Report.Operational.ACTIVE, Optional.empty()));

        var input = input("update-lsp", arguments.update(lsp,
            new Order("red", Setup.SR, FAR, FAR, List.of(new Hop.Label(16_004)), needs, OptionalLong.empty())))
            .at("arguments");
        assertThat(Stream.of("exclude-any", "include-any", "include-all", "setup-priority", "hold-priority")
            .map(input.at("lspa")::number)).containsExactly(1L, 2L, 4L, 3L, 2L);
        assertThat(input.real("bandwidth/bandwidth")).contains(125e6F);
        assertThat(PathAttributes.read(input).metrics())
            .containsExactly(new AttributeFields.Measure(12, true, false, 15_000, true));
    }

    @Test
    void theRecordedRouteOfTheNewestPathThatIsUpCounts() {
        var report = read(path(1, "up", hop("ero", "10.0.0.1")),
            path(2, "up", hop("ero", "10.0.0.2") + "," + hop("rro", "10.0.0.22")),
            path(3, "going-up", hop("ero", "10.0.0.3"))).orElseThrow().report();
        assertThat(report.setup()).isEqualTo(Setup.RSVP_TE);
        assertThat(report.route()).containsExactly(new Hop.Address(Bench.address("10.0.0.22"), false));
    }

    @Test
    void anLspErrorIsInWordsAndARemovedPathIsNone() {
        assertThat(read("{'lsp-id': 1, lsp: {'plsp-id': 7, tlvs: {'lsp-error-code': {'error-code': 2}}}}")
            .orElseThrow().report().error()).contains(ErrorWords.ofLsp(2));
        assertThat(read("{'lsp-id': 1, lsp: {'plsp-id': 7, remove: true}}")).isEmpty();
    }

    private static Tree input(String rpc, Map<String, ?> fields) {
        return new Tree(Bench.MODEL.input(rpc, Bench.path("it's"), fields));
    }

    private static String hop(String route, String address) {
        return "%s: {subobject: [{%s'ip-prefix': {'ip-prefix': '%s/32'}}]}"
            .formatted(route, "ero".equals(route) ? "loose: false, " : "", address);
    }

    private static String path(int id, String state, String objects) {
        return ("{'lsp-id': %d, %s, lsp: {'plsp-id': 7, delegate: true, create: true, operational: '%s', tlvs: "
            + "{'lsp-identifiers': {ipv4: {'ipv4-tunnel-sender-address': '192.0.2.1', 'ipv4-extended-tunnel-id': "
            + "'192.0.2.1', 'ipv4-tunnel-endpoint-address': '192.0.2.9'}}}}}").formatted(id, objects, state);
    }

    private static Optional<Lsp> read(String... paths) {
        var client = Bench.client(Bench.node(Topologies.ID,
            "'path-computation-client': {'reported-lsp': [{name: red, path: [" + String.join(",", paths) + "]}]}"));
        return Reports.read(client.at("reported-lsp").children().getFirst(), Optional.empty());
    }
}
