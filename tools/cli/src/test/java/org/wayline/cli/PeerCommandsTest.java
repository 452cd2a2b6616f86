/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeerCommandsTest extends AgainstStub {
    private static final String SECRET = "s3cr3t key";

    @TempDir
    private Path folder;

    @BeforeEach
    void describePeers() {
        stub.answer("PUT", 201, "");
        stub.answer("DELETE", 204, "");
        stub.answer("network=net?content=nonconfig", 200, "{'network':[{'name':'net','node':[{'id':'Madrid'}]}]}");
        stub.answer("pcep?content=config", 200, "{'pcep':{'peer':[{'address':'2001:DB8:0::1','network':'net'},"
            + "{'address':'10.0.0.9','network':'net','password':'" + SECRET + "'}]}}");
        stub.answer("pcep?content=nonconfig", 200, """
            {'pcep':{'backend':'built-in','warning':['port in use'],'router':[
            {'address':'10.0.0.10','state':'refused'},{'address':'10.0.0.9','state':'up','lsp-count':1}]}}""");
    }

    @Test
    void aPasswordGoesFromItsFileToTheControllerOnly() throws IOException {
        var file = keyFile(SECRET + "\r\n");
        final var added =
            run("router add 10.0.0.1/32 --node Madrid --color-profile juniper --json --password-file " + file);
        assertSent("PUT", "{'wayline-pcep:peer':[{'address':'10.0.0.1','network':'net','node':'Madrid',"
            + "'color-profile':'juniper','password':'" + SECRET + "'}]}");
        stub.answer("PUT", 400, "{'errors':{'error':[{'error-message':'bad value " + SECRET + "'}]}}");
        var refused = run("router add 10.0.0.1 --password-file " + file);
        assertError(refused, "was not stored");
        var listed = run("router list --json");
        assertThat(List.of(added.out(), listed.out())).allMatch(out -> out.contains("\"has-password\": true"));
        assertThat(List.of(added, refused, listed, run("router list")).toString()).doesNotContain(SECRET);
    }

    @Test
    void badEntriesAreNotSent() throws IOException {
        for (var content : List.of("", "\n", "two\nlines", "x".repeat(81), "é".repeat(41))) {
            assertError(run("router add 10.0.0.1 --password-file " + keyFile(content)), "one line of 1 to 80 bytes");
        }
        assertError(run("router add 10.0.0.1 --password-file " + folder.resolve("absent")), "no such file");
        assertError(run("router add 10.0.0.0/24 --password-file " + keyFile(SECRET)), "needs a single address");
        assertError(run("router add 10.0.0.1 --node madrid"), "did you mean 'Madrid'?");
        assertWrongUsage("router add 10.0.0.1/24", "write 10.0.0.0/24");
        assertWrongUsage("router add madrid", "not an IP address");
        assertWrongUsage("bgp-ls add 10.0.0.1 -n core", "--peer-as");
        assertThat(stub.requests("PUT")).isEmpty();
    }

    @Test
    void anEntryChangesOnlyWhenToldTo() throws IOException {
        assertError(run("router add 10.0.0.9"), "--replace");
        assertThat(stub.requests("PUT")).isEmpty();
        shown("router add 10.0.0.9 --password-file " + keyFile(SECRET));
        assertThat(run("router add 10.0.0.9 -n later --replace").err()).contains("no network 'later' yet");
        assertThat(stub.requests("PUT").getLast().body()).contains("later").doesNotContain("password");
    }

    @Test
    void anAddressIsFoundInAnySpelling() {
        assertThat(shown("router remove 2001:db8::1")).containsExactly("Removed 2001:DB8:0::1.");
        assertError(run("router remove 10.0.0.8"), "no entry '10.0.0.8'");
        assertThat(stub.requests("DELETE")).singleElement()
            .matches(request -> request.target().endsWith("/peer=2001%3ADB8%3A0%3A%3A1"));
    }

    @Test
    void listsTheAllowListAndTheSessions() {
        assertThat(shown("router list")).containsSubsequence("Back end: built-in", "warning: port in use",
            "10.0.0.9 net auto TCP-MD5", "10.0.0.9 up 1", "10.0.0.10 refused -");
    }

    @Test
    void showsOneRouter() {
        stub.answer("router=10.0.0.9?content=nonconfig", 200, """
            {'router':[{'address':'10.0.0.9','state':'up','sid-limit':4,'sid-limit-source':'announced',
            'capabilities':{'stateful':true,'rsvp-te':false,'update':true,'keepalive-s':30,'dead-timer-s':120},
            'lsp':[{'name':'gold','owner':'wayline','delegated':true,'operational':'active','label':[16009,16002]}],
            'request':[{'number':'10','found':false,'answer':'too slow'},{'number':'9','found':true}]}]}""");
        assertThat(shown("router show 10.0.0.9")).containsSubsequence("Capabilities: stateful, update",
            "Timers: keepalive 30 s, dead after 120 s", "SID limit in force: 4 (announced)",
            "gold wayline yes active 16009 16002", "9 yes -", "10 no too slow");
        assertError(run("router show 10.0.0.8"), "no router has connected from 10.0.0.8");
    }

    @Test
    void listsWhatRoutersOwn() {
        stub.answer("network=net?content=nonconfig", 200, """
            {'network':[{'name':'net','wayline-lsp:router-lsp':[{'name':'A/t1','source':'A','destination':'B',
            'segment-routed':true,'bandwidth-kbps':'2000','state':'up','segment':[{'index':0,'node':'B'}]}]}]}""");
        assertThat(shown("router lsps")).contains("A/t1 A B SR no 2 Mbit/s up node B");
    }

    @Test
    void addsAndListsBgpLsPeers() {
        shown("bgp-ls add 10.0.0.1 -n core --peer-as 4200000000 --local-as 64501 --port 1790 --router-id 10.0.0.2"
            + " --local-address 10.0.0.3 --hold-time 9 --settle-time 2 --max-routes 100");
        assertSent("PUT", """
            {'wayline-bgp-ls:peer':[{'address':'10.0.0.1','network':'core','peer-as':4200000000,'local-as':64501,
            'port':1790,'router-id':'10.0.0.2','local-address':'10.0.0.3','hold-time-s':9,'settle-time-s':2,
            'max-routes':100}]}""");
        stub.answer("bgp-ls?content=config", 200,
            "{'bgp-ls':{'peer':[{'address':'10.0.0.1','network':'core','peer-as':1,'password':'" + SECRET + "'}]}}");
        stub.answer("bgp-ls?content=nonconfig", 200, """
            {'bgp-ls':{'peer':[{'address':'10.0.0.1','state':'up','synchronized':false,'node-count':3,
            'fault-count':2,'last-fault':'a short TLV'}]}}""");
        assertThat(shown("bgp-ls list")).contains("10.0.0.1 core 1 TCP-MD5 syncing 3",
            "warning: 10.0.0.1 sent what could not be read (2 in all), last: a short TLV");
        assertThat(run("bgp-ls list --json").out()).contains("core").doesNotContain(SECRET);
    }

    private Path keyFile(String content) throws IOException {
        return Files.writeString(folder.resolve("key"), content);
    }
}
