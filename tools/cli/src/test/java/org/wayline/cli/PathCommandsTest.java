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
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.cli.command.Exit;
import org.wayline.cli.restconf.Entry;

class PathCommandsTest extends AgainstStub {
    private static final String VIA_B = "[{'index':1,'link':'bc'},{'index':0,'link':'ab'}]";
    private static final String DIRECT = "[{'index':0,'link':'ac'}]";

    @BeforeEach
    void describeNetwork() {
        stub.answer("network=net?content=nonconfig", 200, """
            {'wayline-network:network':[{'name':'net',
              'link':[{'id':'ab','source':'A','destination':'B','reservable-percent':80},
                {'id':'ac','source':'A','destination':'C'},{'id':'bc','source':'B','destination':'C'}],
              'wayline-sr:sr-policy':[{'name':'gold','state':'planned','cost':'1','delay-us':900,
                'segment':[{'index':0,'node':'C'}],'standby-path':{'cost':'2','delay-us':2000,
                  'segment':[{'index':0,'node':'B'},{'index':1,'link':'bc'}]}}]}]}""");
    }

    @Test
    void aLinksReservableShareIsSetAndListed() {
        stub.answer("PATCH", 200, "");
        assertThat(shown("link set ab --reservable-percent 80")).contains("ab A B up 80%");
        assertThat(shown("link set ac --reservable-percent 100")).contains("ac A C up");
        assertSent("PATCH",
            "{'wayline-network:network':[{'name':'net','link-override':[{'id':'ab','reservable-percent':80}]}]}",
            "{'wayline-network:network':[{'name':'net','link-override':[{'id':'ac','reservable-percent':100}]}]}");
        assertThat(shown("network links")).contains("LINK FROM TO STATE RESERVABLE", "ac A C up 100%");
    }

    @ParameterizedTest
    @CsvSource({"sr, headend, endpoint,", "lsp, source, destination, allow-reroute"})
    void bothServicesTakePrioritiesAndDisjointness(String service, String from, String to, String flag) {
        stub.answer("POST", 200, "{'output':{'outcome':'found'}}");
        shown(service + " compute --from A --to C --bandwidth 2M --setup-priority 3 --hold-priority 0"
            + " --disjoint-group g --disjointness srlg --standby node --algorithm x");
        assertSent("POST", "{'input':{'" + from + "':'A','" + to + "':'C',"
            + (flag == null ? "" : "'" + flag + "':false,") + """
            'network':'net','bandwidth-kbps':'2000','setup-priority':3,'hold-priority':0,'disjoint-group':'g',
            'disjointness':'srlg','standby':'node','algorithm':'x'}}""");
    }

    @Test
    void anAnswerNamesItsStandbyAndItsEffects() {
        var answer = "{'output':{'outcome':'found','hop':" + DIRECT + ",'proven-optimal':false,'rerouted':['r2','r1'],"
            + "'preempted':['p'],'standby-path':{'cost':'2','delay-us':2000,'hop':" + VIA_B + "}}}";
        var words = "lsp compute --from A --to C --bandwidth 1M --standby link";
        stub.answer("compute-lsp", 200, answer);
        assertThat(shown(words)).endsWith("Standby: A > B > C (cost 2, delay 2 ms)",
            "To make room, these move: r2, r1", "Pre-empted, and given another path if there is one: p",
            "A cheaper path may exist: the algorithm weighs more than cost, or it limits its search.");
        stub.answer("compute-lsp", 200, answer.replace("false", "true"));
        assertThat(shown(words).getLast()).startsWith("Pre-empted");
    }

    @Test
    void aStoredPolicyShowsItsPrioritiesAndStandby() {
        stub.answer("network=net?content=config", 200,
            "{'network':[{'wayline-sr:sr-policy':[{'name':'gold','setup-priority':2,'standby':'link'}]}]}");
        assertThat(shown("sr show gold")).contains("Constraints: setup-priority 2; standby link")
            .endsWith("Standby: node B, link bc (cost 2, delay 2 ms)");
    }

    @Test
    void tradeOffsComeCheapestFirst() {
        stub.answer("wayline-paths:compute-trade-offs", 200, """
            {'output':{'outcome':'found','proven-optimal':false,'option':[
              {'index':1,'cost':'9','delay-us':500,'sid-count':2,
               'segment':[{'index':0,'node':'B'},{'index':1,'link':'bc'}]},
              {'index':0,'cost':'1','delay-us':900,'sid-count':1,'segment':[{'index':0,'node':'C'}]}]}}""");
        assertThat(shown("sr trade-offs --from A --to C --max-sids 3 --max-delay 1ms")).containsExactly(
            "COST DELAY SIDS SEGMENTS", "1 900 us 1 node C", "9 500 us 2 node B, link bc",
            "The search was cut short, so options may be missing or beaten.");
        assertSent("POST", """
            {'input':{'network':'net','kind':'sr-policy','source':'A','destination':'C','max-sids':3,
              'max-delay-us':1000}}""");
    }

    @Test
    void aPairOfLspsShowsRoutes() {
        stub.answer("wayline-paths:compute-disjoint-pair", 200, "{'output':{'outcome':'found','proven-optimal':true,"
            + "'member':[{'index':0,'cost':'1','delay-us':900,'segment':" + DIRECT + "},"
            + "{'index':1,'cost':'2','delay-us':2000,'segment':[{'index':0,'link':'bc'}]}]}}");
        assertThat(shown("lsp pair --from A --to C --second-from B --second-to C --disjointness node --bandwidth 1M"))
            .containsExactly("COST DELAY PATH", "1 900 us A > C", "2 2 ms B > C");
        assertSent("POST", """
            {'input':{'network':'net','kind':'lsp','source':'A','destination':'C','second-source':'B',
              'second-destination':'C','disjointness':'node','bandwidth-kbps':'1000'}}""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sr pair", "lsp pair", "sr trade-offs", "lsp trade-offs"})
    void noPathHasItsExitStatus(String verb) {
        stub.answer("POST", 200, "{'output':{'outcome':'no-path','reason':'a bridge'}}");
        assertThat(run(verb + " --from A --to C"))
            .isEqualTo(new StubController.Run(Exit.NO_PATH, "No path: a bridge\n", ""));
        var json = run(verb + " --from A --to C --json");
        assertThat(json.exit()).isEqualTo(Exit.NO_PATH);
        assertThat(Entry.parse(json.out()).text("reason")).isEqualTo("a bridge");
    }

    @Test
    void reoptimizeListsTheMoves() {
        stub.answer("wayline-paths:reoptimize", 200, "{'output':{'examined':3,'move':["
            + "{'index':1,'kind':'sr-policy','name':'a','cost-before':'5','cost':'1','delay-before-us':700,"
            + "'delay-us':900,'segment':[{'index':0,'node':'C'}]},{'index':0,'kind':'lsp','name':'z',"
            + "'cost-before':'9','cost':'2','delay-before-us':3000,'delay-us':2000,'segment':" + VIA_B + "}]}}");
        assertThat(shown("reoptimize")).containsExactly("KIND NAME OLD COST NEW COST OLD DELAY NEW DELAY NEW PATH",
            "lsp z 9 2 3 ms 2 ms A > B > C", "sr-policy a 5 1 700 us 900 us node C", "3 examined, 2 moved.");
        assertThat(shown("reoptimize -n net --kind sr a --preview"))
            .endsWith("3 examined, 2 would move. Nothing was changed.");
        assertSent("POST", "{'input':{'network':'net','preview':false}}",
            "{'input':{'network':'net','kind':'sr-policy','name':'a','preview':true}}");
        assertThat(Entry.parse(run("reoptimize --json").out()).list("move")).hasSize(2);
    }

    @Test
    void reoptimizeRefusesAnUnknownName() {
        stub.answer("wayline-paths:reoptimize", 200, "{'output':{'examined':0}}");
        assertThat(shown("reoptimize gold")).containsExactly("0 examined, 0 moved.");
        assertError(run("reoptimize golt"), "did you mean 'gold'?");
        assertError(run("reoptimize gold --kind lsp"), "no LSP 'gold'");
    }

    @Test
    void badValuesAreNotSent() {
        assertWrongUsage("link set ab --reservable-percent 1001", "--reservable-percent", "0 to 1000");
        assertWrongUsage("sr compute --from A --to C --setup-priority 8", "--setup-priority", "0 to 7");
        assertWrongUsage("sr compute --from A --to C --standby duct", "--standby", "duct");
        assertWrongUsage("lsp trade-offs --from A --to C --max-sids 3", "--max-sids");
        assertWrongUsage("sr pair --from A --to C --standby link", "--standby");
        assertWrongUsage("reoptimize --kind qos", "'qos' is neither sr nor lsp");
        assertError(run("sr compute --from A --to C --disjointness node"), "needs --disjoint-group");
        assertThat(Stream.of("PATCH", "POST").map(stub::requests)).allMatch(List::isEmpty);
    }
}
