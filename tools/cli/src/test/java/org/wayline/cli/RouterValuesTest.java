/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouterValuesTest extends AgainstStub {
    @BeforeEach
    void describeNetwork() {
        stub.answer("PUT", 204, "");
        stub.answer("PATCH", 200, "");
        stub.answer("network=net?content=nonconfig", 200, """
            {'wayline-network:network':[{'name':'net',
            'node':[{'id':'A','router-id':'10.0.0.1','router-id-v6':'2001:db8:0:0:0:0:0:1','sid-index':0,
                     'srgb':['300-399','100-199']}],
            'link':[{'id':'x','source':'A','destination':'B','srlg':[100,7],'local-address':'10.1.0.1'},
                    {'id':'x-rev','source':'B','destination':'A','srlg':[7,100],'remote-address':'10.1.0.1',
                     'affinity':18,'adjacency-sid':24001,'lan':'hub'}],
            'wayline-sr:sr-policy':[{'name':'p','state':'planned'}]}]}""");
    }

    @ParameterizedTest
    @CsvSource({"sr, headend, endpoint,", "lsp, source, destination, allow-reroute"})
    void bothServicesTakeEveryConstraint(String service, String from, String to, String flag) {
        stub.answer("POST", 200, "{'output':{'outcome':'found'}}");
        shown(service + " compute --from A --to B --bandwidth 2M --include-any 0x12 --include-all 0b11 --exclude-any 8"
            + " --exclude-node C,1 --exclude-node D --exclude-link x --exclude-srlg 7,100 --waypoint F --waypoint E"
            + " --max-loss 0.1% --max-hops 4 --max-igp-cost 50 --max-te-cost 60");
        assertSent("POST", "{'input':{'" + from + "':'A','" + to + "':'B',"
            + (flag == null ? "" : "'" + flag + "':false,") + """
            'network':'net','bandwidth-kbps':'2000','include-any':18,'include-all':3,'exclude-any':8,
            'exclude-node':['C,1','D'],'exclude-link':['x'],'exclude-srlg':[7,100],'waypoint':['F','E'],
            'max-loss-ppm':1000,'max-hops':4,'max-igp-cost':50,'max-te-cost':60}}""");
    }

    @Test
    void aStoredPolicyShowsItsBandwidthAndConstraints() {
        stub.answer("network=net?content=config", 200, """
            {'network':[{'wayline-sr:sr-policy':[{'name':'p','bandwidth-kbps':'2000','exclude-any':18,
            'waypoint':['F','E'],'max-loss-ppm':1000}]}]}""");
        assertThat(shown("sr show p"))
            .contains("p 2 Mbit/s planned", "Constraints: exclude-any 0x12; max-loss 0.1%; waypoint F, E");
    }

    @Test
    void aListReplacesTheOldOneAndTheReverseSwapsTheAddresses() {
        stub.answer("link-override=x?content=config", 200, "{'link-override':[{'id':'x','delay-us':5,'srlg':[1]}]}");
        assertThat(shown("link set x --both --srlg 7,100 --local-address 10.1.0.1"))
            .contains("x A B up - 7,100 - 10.1.0.1 - -", "x-rev B A up 0x12 7,100 24001 - 10.1.0.1 hub");
        assertSent("PUT",
            "{'wayline-network:link-override':[{'id':'x','delay-us':5,'srlg':[7,100],'local-address':'10.1.0.1'}]}",
            "{'wayline-network:link-override':[{'id':'x-rev','srlg':[7,100],'remote-address':'10.1.0.1'}]}");
    }

    @Test
    void valuesAreInForceHoweverTheControllerSpellsThem() {
        assertThat(shown("node set A --router-id 10.0.0.1 --router-id-v6 2001:DB8::1 --sid-index 0"
            + " --srgb 300-399,100-199")).contains("A up 10.0.0.1 2001:db8:0:0:0:0:0:1 0 300-399,100-199");
        assertSent("PUT", """
            {'wayline-network:node-override':[{'id':'A','router-id':'10.0.0.1','router-id-v6':'2001:db8::1',
            'sid-index':0,'srgb':['300-399','100-199']}]}""");
        shown("link set x --affinity 0");
        assertSent("PATCH", "{'wayline-network:network':[{'name':'net','link-override':[{'id':'x','affinity':0}]}]}");
    }

    @Test
    void badValuesAreNotSent() {
        assertWrongUsage("node set A --router-id 2001:db8::1", "--router-id", "not an IPv4 address");
        assertWrongUsage("node set A --srgb 16000", "--srgb", "such as 16000-23999");
        assertWrongUsage("link set x --affinity red", "--affinity", "'red'");
        assertWrongUsage("link set x --adjacency-sid 3", "16 to 1048575");
        assertWrongUsage("sr compute --from A --to B --max-hops 0", "--max-hops");
        assertWrongUsage("sr compute --from A --to B --color 5", "--color");
        assertError(run("link set x --both --adjacency-sid 24001"), "without --both");
        assertError(run("sr compute --from A --to B --waypoint C --waypoint D --waypoint C"), "names a node twice");
        assertThat(Stream.of("PUT", "PATCH", "POST").map(stub::requests)).allMatch(List::isEmpty);
    }
}
