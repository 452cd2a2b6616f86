/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.cli.command.Exit;
import org.wayline.cli.restconf.Entry;

class CommandsTest extends AgainstStub {
    private static final String NETWORK = """
        {'wayline-network:network':[{'name':'net','link':[
          {'id':'x','source':'A','destination':'B','enabled':true,'delay-us':20000},
          {'id':'x-2','source':'A','destination':'B','enabled':true,'delay-us':20000},
          {'id':'x-rev','source':'B','destination':'A','enabled':true,'delay-us':20000},
          {'id':'x-2-rev','source':'B','destination':'A','enabled':true,'delay-us':20000},
          {'id':'lonely','source':'B','destination':'C','enabled':true,'delay-us':500}]}]}""";

    @BeforeEach
    void describeNetwork() {
        stub.answer("network=net?content=nonconfig", 200, NETWORK);
    }

    @Test
    void sendsTheRequestInTheApisUnitsAndPrintsHopsInOrder() {
        stub.answer("create-lsp", 200, """
            {'wayline-lsp:output':{'outcome':'found','state':'planned','cost':'2','delay-us':20500,'loss-ppm':10,
             'hop':[{'index':1,'link':'lonely'},{'index':0,'link':'x'}]}}""");
        var run = stub.run("lsp", "create", "@gold", "--from", "A", "--to", "C", "--bandwidth", "1.5G", "--max-delay",
            "21ms", "--objective", "delay");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).isEqualTo("""
            LSP '@gold' is stored, in state planned.
            LINK    FROM  TO   DELAY
            x       A     B    20 ms
            lonely  B     C   500 us
            Cost 2, delay 20.5 ms, loss 0.001%.
            """);
        assertSent("POST", """
            {'input':{'network':'net','name':'@gold','source':'A','destination':'C','bandwidth-kbps':'1500000',
             'max-delay-us':21000,'objective':'delay','allow-reroute':false,'keep-trying':false,'replace':false}}""");
    }

    @Test
    void aMatchIsSentWithPrefixesAndAProtocolNumber() {
        stub.answer("create-sr-policy", 200, "{'wayline-sr:output':{'outcome':'found','state':'installing'}}");
        stub.run("sr", "create", "p", "--from", "A", "--to", "B", "--match-destination", "10.0.0.7",
            "--match-protocol", "UDP", "--match-destination-port", "5060");
        assertSent("POST", """
            {'input':{'network':'net','name':'p','headend':'A','endpoint':'B','keep-trying':false,'replace':false,
             'match':{'destination-prefix':'10.0.0.7/32','protocol':17,'destination-port':5060}}}""");
    }

    @Test
    void measurementsShowWhatIsStale() {
        stub.answer("network=live?content=nonconfig", 200, """
            {'wayline-network:network':[{'name':'live','link':[{'id':'x','destination':'B','utilization':'0.256',
             'reading':[{'quantity':'delay','value':'2100','stale':true},
                        {'quantity':'loss','value':'50000','method':'probe','stale':false}]}]}]}""");
        assertThat(stub.run("network", "measurements", "live").out().lines().skip(1))
            .map(row -> row.replaceAll(" +", " ")).containsExactly("x B 2.1 ms 5% 26% probe delay");
    }

    @Test
    void noPathHasAnExitStatusOfItsOwn() {
        stub.answer("compute-sr-policy", 200, "{'wayline-sr:output':{'outcome':'no-path','reason':'needs 4 SIDs'}}");
        assertThat(stub.run("sr", "compute", "--from", "A", "--to", "B"))
            .isEqualTo(new StubController.Run(Exit.NO_PATH, "No path: needs 4 SIDs\n", ""));
        var json = stub.run("--json", "sr", "compute", "--from", "A", "--to", "B");
        assertThat(json.exit()).isEqualTo(Exit.NO_PATH);
        assertThat(Entry.parse(json.out()).text("reason")).isEqualTo("needs 4 SIDs");
    }

    @Test
    void mergesBothDirectionsOfAParallelLinkInOneRequest() {
        stub.answer("PATCH", 200, "");
        assertThat(stub.run("link", "set", "x", "--both", "--delay", "20ms").exit()).isZero();
        assertSent("PATCH", """
            {'wayline-network:network':[{'name':'net',
             'link-override':[{'id':'x','delay-us':20000},{'id':'x-rev','delay-us':20000}]}]}""");
    }

    @Test
    void writesNothingForAnUnknownLinkOrAMissingReverse() {
        assertError(stub.run("link", "down", "lonly"), "no link 'lonly'; did you mean 'lonely'?");
        assertError(stub.run("link", "down", "lonely", "--both"), "one-way");
        assertError(stub.run("link", "set", "lonely"), "nothing to set");
        assertThat(stub.requests("PATCH")).isEmpty();
    }

    @Test
    void encodesNamesAndSuggestsANetwork() {
        assertError(stub.run("network", "links", "Net"), "did you mean 'net'?");
        assertError(stub.run(Map.of("WAYLINE_NETWORK", "a/b, c+é"), "lsp", "list"), "no network 'a/b, c+é'");
        assertThat(stub.requests("GET")).anyMatch(request -> request.target().contains("=a%2Fb%2C%20c%2B%C3%A9?"));
    }

    @Test
    void importsAFileInItsOwnEncoding(@TempDir Path folder) throws IOException {
        var file = Files.write(folder.resolve("links.csv"),
            "from,to\nKöln,Bonn\n".getBytes(StandardCharsets.ISO_8859_1));
        stub.answer("import-network", 200,
            "{'output':{'node-count':2,'link-count':2,'demand-count':0,'warning':['no capacity']}}");
        assertThat(stub.run("import", file.toString(), "--name", "de", "--delay-unit", "ms").out())
            .contains("2 nodes, 2 one-way links, 0 demands", "windows-1252", "warning: no capacity");
        assertSent("POST",
            "{'input':{'name':'de','content':'from,to\\nKöln,Bonn\\n','delay-unit':'ms','replace':false}}");
        assertError(stub.run("import", folder.resolve("absent").toString(), "--name", "de"), "absent: no such file");
    }

    @Test
    void exportOverwritesOnlyWhenForced(@TempDir Path folder) throws IOException {
        var file = Files.writeString(folder.resolve("net.csv"), "the user's own sheet");
        stub.answer("export-network", 200, "{'output':{'content':'new'}}");
        assertError(stub.run("export", "-o", file.toString()), "--force");
        assertThat(file).hasContent("the user's own sheet");
        assertThat(stub.run("export", "-o", file.toString(), "--force").exit()).isZero();
        assertThat(file).hasContent("new");
        assertThat(stub.requests("POST").getLast().body()).contains("\"format\":\"csv\"");
    }

    @Test
    void explainsARefusedLogin() {
        stub.answer("POST", 401, "<html>Unauthorized</html>");
        assertError(stub.run(Map.of("WAYLINE_USER", "u", "WAYLINE_PASSWORD", "p"), "network", "delete", "net"),
            "refused the login of 'u'");
        assertThat(stub.requests("POST").getFirst().authorization()).isEqualTo("Basic dTpw");
    }

    @Test
    void explainsAControllerThatIsStartingOrStopped() {
        stub.answer("networks?content=nonconfig", 200, "{}");
        assertError(stub.run("network", "list"), "still starting");
        stub.answer("networks?content=nonconfig", 200, "<html>Welcome</html>");
        assertError(stub.run("network", "list"), "not RESTCONF");
        stub.close();
        assertError(stub.run("network", "list"), "start it with 'wayline start'");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        var text = "a" + Character.toString(0x1b) + "[2J" + Character.toString(0x9b);
        var quoted = new JsonPrimitive(text).toString();
        stub.answer("compute-sr-policy", 200, "{'output':{'outcome':'no-path','reason':" + quoted + "}}");
        stub.answer("delete-network", 400, "{'errors':{'error':[{'error-message':" + quoted + "}]}}");
        var json = stub.run("sr", "compute", "--from", "A", "--to", "B", "--json").out();
        assertThat(List.of(json, stub.run("sr", "compute", "--from", "A", "--to", "B").out(),
                stub.run("network", "delete", "net").err(), stub.run("network", "list", text).err()))
            .allSatisfy(shown -> assertThat(shown).contains("[2J").doesNotContainPattern("[\\p{Cc}&&[^\\n]]"));
        assertThat(Entry.parse(json).text("reason")).isEqualTo(text);
    }

    @Test
    void wrongUsageReachesNoController() {
        var bare = stub.run("lsp", "compute", "--from", "A", "--to", "B", "--bandwidth", "100");
        assertThat(bare.exit()).isEqualTo(Exit.USAGE);
        assertThat(bare.err()).contains("'100' needs a unit", "wayline lsp compute --help");
        assertThat(stub.run("node", "set", "A", "--max-sids", "0").err()).contains("--max-sids", "'0'", "1 to 255");
        assertThat(stub.run("qos", "set-profile", "streaming", "--dscp", "46,64").err()).contains("--dscp", "'64'");
        assertThat(stub.run("netwrok").err()).contains("Did you mean network?");
        assertThat(stub.run("sr").err()).contains("compute", "create", "delete", "list", "show");
        assertThat(stub.requests("GET")).isEmpty();
    }

    @Test
    void completionKnowsEveryCommand() {
        assertThat(stub.run("completion").out()).contains("set-profile", "--max-sids", "--both", "complete -F");
    }
}
