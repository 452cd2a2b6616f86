/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

@SystemTest
class RouterCommandLineIT extends OnThreeWays {
    private final Controller controller;

    RouterCommandLineIT(Controller controller) {
        this.controller = controller;
    }

    @Test
    void routerValuesAreReplacedShownAndObeyed() {
        assertThat(run("node set A --router-id-v6 2001:DB8:0::1 --sid-index 1 --srgb 20000-20999,16000-16999"))
            .containsPattern("A +up +2001:db8:[0:]+1 +1 +20000-20999,16000-16999");
        run("link set A-B --both --srlg 1,2 --affinity 0x12 --local-address 10.1.0.1");
        assertThat(run("link set A-B --srlg 7")).containsPattern("A-B .* 0x12 +7 +10.1.0.1");
        assertThat(net.link("B-A").text("remote-address")).isEqualTo("10.1.0.1");

        run("lsp create gold --from A --to Z --bandwidth 1G --exclude-srlg 7");
        assertThat(net.intent(Kind.LSP, "gold").hops()).isEqualTo(TestNetwork.BY_C);
        assertThat(run("lsp show gold")).contains("Constraints: exclude-srlg 7");
        net.put("node-override", "id", "D", Json.of("sid-index", 4));
        net.put("node-override", "id", "Z", Json.of("sid-index", 9));
        run("sr create silver --from A --to Z --bandwidth 2G --exclude-any 0x2 --exclude-node C");
        assertThat(net.reservedGbps()).containsEntry("A-D", 2.0);
        assertThat(run("router lsps")).hasLineCount(1).contains("DELEGATED");
    }

    @ParameterizedTest
    @CsvSource({"router, --node A --color-profile cisco", "bgp-ls, -n learnt --peer-as 64500 --port"})
    void aPeerIsAddedListedAndRemoved(String command, String options, @TempDir Path folder) throws IOException {
        var key = Files.writeString(folder.resolve("key"), "not-for-the-screen\n");
        // The BGP-LS peer is this socket, which never answers.
        try (var silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.77"))) {
            run(command + " add 127.0.0.77 --password-file " + key + " "
                + options.replace("--port", "--port " + silent.getLocalPort()));
            try {
                assertThat(run(command + " list")).containsPattern("127.0.0.77 .*TCP-MD5");
                assertThat(run(command + " list --json")).contains("127.0.0.77").doesNotContain("not-for-the-screen");
            } finally {
                run(command + " remove 127.0.0.77");
            }
        }
        assertThat(run(command + " list")).doesNotContain("127.0.0.77");
    }

    private String run(String words) {
        return controller.command(words.split(" ")).with("WAYLINE_NETWORK", net.name()).run().orFail().out();
    }
}
