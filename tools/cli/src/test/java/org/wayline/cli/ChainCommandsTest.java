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

class ChainCommandsTest extends AgainstStub {
    private static final String WALK = """
        'cost':'900','delay-us':900,'hop':[{'index':1,'link':'y'},{'index':0,'link':'x'}],
        'stop':[{'index':1,'function':'nat','node':'B','instance':'n','hops-before':1},
                {'index':0,'function':'firewall','node':'A','instance':'f','hops-before':0},
                {'index':2,'function':'firewall','node':'B','instance':'g','hops-before':1}]""";
    private static final String STATE = "network=net?content=nonconfig";
    private static final String PATH = "Path: A (firewall: f) > B (nat: n, firewall: g) > A";

    @BeforeEach
    void describeNetwork() {
        Stream.of("PUT", "PATCH", "DELETE").forEach(method -> stub.answer(method, 204, ""));
        stub.answer(STATE, 200, """
            {'network':[{'name':'net','node':[{'id':'A'},{'id':'B'}],
            'link':[{'id':'x','source':'A','destination':'B','price':12,'availability-ppm':999500},
                    {'id':'y','source':'B','destination':'A'}],
            'wayline-chain:instance':[{'id':'f','function':'firewall','node':'A','port':'3','served':1},
                                      {'id':'n','served':0,'outage':'is disabled'},{'id':'new','served':0}],
            'wayline-chain:service-chain':[{'name':'web','state':'planned',""" + WALK + "}]}]}");
        stub.answer("network=net?content=config", 200, """
            {'network':[{'wayline-chain:instance':[{'id':'n','function':'nat','node':'B','enabled':false},
                {'id':'f','function':'firewall','node':'A','capacity':5,'delay-us':200}],
            'wayline-chain:service-chain':[{'name':'web','source':'A','destination':'A','step':[
                {'index':10,'function':'firewall'},{'index':2,'function':'nat'},{'index':1,'function':'firewall'}]}]}]}
            """);
    }

    @Test
    void aRequestKeepsItsOrderAndTheAnswerShowsBothWalks() {
        stub.answer("wayline-chain:create-service-chain", 200, "{'output':{'outcome':'found','state':'planned',"
            + "'proven-optimal':false," + WALK + ",'return-path':{" + WALK.replace("900", "950") + "}}}");
        assertThat(shown("chain create web --from A --to A --through firewall,nat --through firewall --objective cost"
            + " --max-delay 2ms --bandwidth 1M --symmetric --algorithm cdsp --match-protocol tcp"))
            .containsSequence(PATH, "Cost 900, delay 900 us.", "Return p" + PATH.substring(1),
                "Cost 950, delay 950 us.").last().asString().contains("not proven optimal");
        assertSent("POST", """
            {'input':{'network':'net','name':'web','source':'A','destination':'A','step':[
            {'index':0,'function':'firewall'},{'index':1,'function':'nat'},{'index':2,'function':'firewall'}],
            'objective':'cost','max-delay-us':2000,'bandwidth-kbps':'1000','symmetric':true,'algorithm':'cdsp',
            'match':{'protocol':6},'keep-trying':false,'replace':false}}""");
    }

    @Test
    void aWalkMayHaveNoHop() {
        stub.answer("compute-service-chain", 200, """
            {'output':{'outcome':'found','stop':[{'function':'nat','node':'B','instance':'n','hops-before':0}]}}""");
        assertThat(shown("chain compute --from B --to B --through nat")).contains("Path: B (nat: n)");
    }

    @Test
    void aStoredChainIsListedAndShown() {
        assertThat(shown("chain show web")).contains("web A A firewall,nat,firewall f,n,g planned 900 us", PATH);
        assertThat(shown("network show")).contains("service-chain web planned 900 us");
        assertThat(shown("instance list")).endsWith("f firewall A 1 5 200 us 3 -", "n nat B 0 - - - is disabled");
    }

    @Test
    void anInstanceIsStoredWhole() {
        shown("instance add new --function ids --node B --capacity 9 --delay 1ms --port 1 --return-port 2"
            + " --mac 02-00-00-00-00-AB --address 10.0.0.9 --service-label 900 --service-sid 2001:DB8::9");
        stub.answerAfter(1, STATE, """
            {'network':[{'node':[{'id':'A'}],'wayline-chain:instance':[{'id':'f','served':0}]}]}""");
        shown("instance set f --port 3 --unset capacity,delay");
        shown("instance add f --function firewall --node A --capacity 5 --delay 200us");
        assertSent("PUT", """
            {'wayline-chain:instance':[{'id':'new','function':'ids','node':'B','capacity':9,'delay-us':1000,'port':'1',
            'return-port':'2','mac':'02:00:00:00:00:ab','address':'10.0.0.9','service-label':900,
            'service-sid':'2001:db8::9'}]}""",
            "{'wayline-chain:instance':[{'id':'f','function':'firewall','node':'A','port':'3'}]}",
            "{'wayline-chain:instance':[{'id':'f','function':'firewall','node':'A','capacity':5,'delay-us':200}]}");
    }

    @Test
    void anInstanceThatComesUpIsShownOnceTheControllerHasActed() {
        var state = "{'network':[{'wayline-chain:instance':[{'id':'n','function':'nat','node':'B',%s}]}]}";
        stub.answer(STATE, 200, state.formatted("'served':0,'outage':'is disabled'"));
        stub.answerAfter(3, STATE, state.formatted("'served':1"));
        assertThat(shown("instance up n")).endsWith("n nat B 1");
    }

    @Test
    void anInstanceIsRemoved() {
        stub.answer("network=net?content=config", 200, "{'network':[{'wayline-chain:instance':[{'id':'a/b'}]}]}");
        assertThat(shown("instance remove a/b")).containsExactly("Removed the instance 'a/b'.");
        assertThat(stub.requests("DELETE")).map(StubController.Request::target).singleElement().asString()
            .endsWith("network=net/wayline-chain:instance=a%2Fb");
    }

    @Test
    void settingsAndGradesAreMerged() {
        stub.answer("chain-settings?content=config", 200, "{'wayline-chain:chain-settings':{'threshold':'2.0'}}");
        assertThat(shown("chain settings --price-weight 2.5"))
            .contains("price-weight 2.5", "threshold 2.0", "mean-length 4");
        assertThat(shown("chain settings --reset")).contains("threshold 1.3");
        assertThat(stub.requests("DELETE")).hasSize(1);
        shown("link set x --price 12 --availability 99.95% --reliability 100%");
        assertThat(shown("network links")).contains("x A B up 12 99.95%", "y B A up 0 100%");
        assertSent("PATCH",
            "{'wayline-network:network':[{'name':'net','wayline-chain:chain-settings':{'price-weight':'2.5'}}]}", """
            {'wayline-network:network':[{'name':'net',
            'link-override':[{'id':'x','price':12,'availability-ppm':999500,'reliability-ppm':1000000}]}]}""");
    }

    @Test
    void mistakesAreNotSent() {
        assertWrongUsage("chain compute --from A --to B", "--through");
        assertWrongUsage("link set x --availability 0%", "more than 0");
        assertWrongUsage("link set x --reliability 99.9", "needs a unit");
        assertWrongUsage("instance set f --mac 02:00", "not a MAC address");
        assertError(run("instance add new --function ids --node b"), "did you mean 'B'?");
        assertError(run("instance add f --function ids --node A"), "--replace");
        assertError(run("instance set f --return-port 2"), "needs --port");
        assertError(run("instance set f --unset node"), "'node' is none of");
        assertError(run("instance set f"), "nothing to set");
        assertError(run("instance down F"), "did you mean 'f'?");
        assertError(run("chain settings --threshold 0.5"), "from 1 to 1000");
        assertError(run("chain settings --availability-weight 0 --reliability-weight 0.0"), "both be 0");
        assertThat(Stream.of("PUT", "PATCH", "POST", "DELETE").map(stub::requests)).allMatch(List::isEmpty);
    }
}
