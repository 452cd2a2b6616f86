/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

@SystemTest
class CommandLineIT extends OnThreeWays {
    private final Controller controller;

    CommandLineIT(Controller controller) {
        this.controller = controller;
    }

    @Test
    void importsShowsExportsAndDeletesANetworkWithAnOddName(@TempDir Path folder) throws IOException {
        var file = Files.writeString(folder.resolve("my links.csv"), "from;to;speed\nKöln/1;a+b, c;10G\n",
            StandardCharsets.UTF_16);
        try (var odd = new TestNetwork(controller, "r&d/lab, a+b")) {
            assertThat(controller.wayline("import", file.toString(), "--name", odd.name()).orFail().out())
                .contains("2 nodes, 2 one-way links", "warning: ");
            assertThat(controller.wayline("network", "list").orFail().out()).contains(odd.name());
            // The plainest locale, as in a container or under cron.
            assertThat(controller.command("link", "down", "Köln/1-a+b, c", "--both", "-n", odd.name())
                .with("LC_ALL", "C").run().orFail().out()).contains("a+b, c-Köln/1");
            assertThat(odd.state().list("link")).map(link -> link.text("enabled")).containsExactly("false", "false");
            assertThat(controller.wayline("export", odd.name()).orFail().out()).isEqualTo(odd.export("json"));
            controller.wayline("network", "delete", odd.name()).orFail();
            assertThat(odd.read("all")).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SR, sr, --max-delay 12ms, 12 ms", "LSP, lsp, --bandwidth 1.5G --max-delay 5ms, A-D",
        "QOS, qos, --class background, A > B > Z"})
    void eachServiceHasItsVerbs(Kind kind, String command, String need, String shown) {
        assertThat(run(command + " compute --from A --to Z " + need).orFail().out()).contains(shown);
        assertThat(net.intents(kind)).isEmpty();
        var created = run(command + " create gold --json --from A --to Z " + need).orFail().out();
        assertThat(Json.parse(created).text("state")).isEqualTo("planned");
        assertThat(run(command + " list").orFail().out()).containsPattern("gold +A +Z .*planned");
        assertThat(run(command + " show gold").orFail().out()).contains(shown);
        run(command + " delete gold").orFail();
        assertThat(net.intents(kind)).isEmpty();
    }

    @Test
    void overridesAreMergedAndInForceOnReturn() {
        net.create(Kind.LSP, "gold");
        final var before = net.entries("link", "id").get("Z-B");
        run("link set B-Z --both --delay 1.5ms --loss 0.1%").orFail();
        assertThat(run("link down B-Z").orFail().out()).containsPattern("lsp +gold +planned +12 ms");
        run("link up B-Z").orFail();
        assertThat(Stream.of("enabled", "delay-us", "loss-ppm").map(net.link("B-Z")::text))
            .containsExactly("true", "1500", "1000");
        assertThat(run("network links").orFail().out()).containsPattern("Z-B .*1.5 ms +0.1% +delay-us, loss-ppm");
        run("link reset B-Z --both").orFail();
        assertThat(net.link("Z-B")).isEqualTo(before);

        run("node set C --max-sids 3").orFail();
        assertThat(run("node down C").orFail().out()).containsPattern("C +down +3");
        assertThat(net.intent(Kind.LSP, "gold").hops()).isEqualTo(TestNetwork.BY_B);
        run("node reset C").orFail();
        assertThat(net.link("A-C").text("enabled")).isEqualTo("true");
        assertThat(run("network show").orFail().out()).contains("7 nodes", "Links down: 0. Overrides: 0.", "gold");
    }

    @Test
    void aChainFollowsItsInstances() {
        run("instance add near --function firewall --node B --capacity 2").orFail();
        run("instance add far --function firewall --node C --delay 1s").orFail();
        assertThat(run("link set B-Z --price 5 --availability 99.95%").orFail().out()).containsPattern(" 5 +99.95%");
        assertThat(run("chain settings --price-weight 2.5").orFail().out()).containsPattern("price-weight +2.5");
        assertThat(run("chain create web --from A --to Z --through firewall --symmetric").orFail().out())
            .containsPattern("Path: A .*B \\(firewall: near\\)").containsPattern("Return path: Z .*near");
        assertThat(run("instance down near").orFail().out()).containsPattern("service-chain +web +planned");
        assertThat(run("chain show web").orFail().out()).contains("C (firewall: far)");
        assertThat(run("instance remove far").orFail().out()).containsPattern("web +no-path");
        run("chain delete web").orFail();
    }

    @Test
    void plansForDemandsAndSimulatesFailures() {
        run("demand set big --from A --to Z --bandwidth 9G").orFail();
        run("demand set mid --from A --to Z --bandwidth 1G --color 7").orFail();
        assertThat(run("demand set mid --bandwidth 4G").orFail().out()).containsPattern("mid +A +Z +4 Gbit/s");
        assertThat(run("demand set bog --bandwidth 1G").err()).contains("did you mean 'big'?");
        var plan = run("optimize --max-iterations 2000").orFail().out();
        assertThat(plan).contains("130.0% before, 90.0% after").containsPattern("mid +A +Z +4 Gbit/s +20 ms +12 ms");
        assertThat(run("plan show").orFail().out()).isEqualTo(plan);
        controller.wayline(plan.lines().toList().getLast().replace("To apply it: wayline ", "").split(" ")).orFail();
        assertThat(run("sr show plan-mid").orFail().out()).containsPattern("plan-mid +A +Z +7 +planned .* mid ");
        assertThat(run("demand list").orFail().out()).containsPattern("mid .*plan-mid").contains("13 Gbit/s in all");
        assertThat(run("simulate --fail-node C --loads").orFail().out()).containsPattern("plan-mid +moved")
            .containsPattern("A-B +9 Gbit/s +90.0% +13 Gbit/s +130.0%");
        assertThat(run("job list").orFail().out()).containsPattern("simulate-failures +done");
        assertThat(run("plan undo").orFail().out()).contains("1 SR policy");
        assertThat(run("demand remove mid").orFail().out()).contains("Removed");
        run("sr create mine --from A --to Z --prefer link:A-D --prefer Z --demand big").orFail();
        assertThat(run("sr show mine").orFail().out()).contains("Prefers link A-D, node Z", "at most 4 ms");
    }

    @Test
    void aProfileKeepsWhatIsNotNamed() {
        var defaults = run("qos profiles").orFail().out();
        run("qos set-profile streaming --dscp 1,2 --max-delay 30ms").orFail();
        assertThat(run("qos set-profile streaming --dscp 46,3").orFail().out())
            .containsPattern("streaming +3,46 +30 ms");
        assertThat(run("qos set-profile streaming --reset").orFail().out()).isEqualTo(defaults);
    }

    @Test
    void theExitStatusTellsNoPathFromAnError() {
        var noPath = run("sr compute --from A --to Z --max-delay 1ms");
        assertThat(noPath.exit()).isEqualTo(3);
        assertThat(noPath.out()).contains("No path", "4 ms");
        var unknown = run("sr compute --from a --to Z");
        assertThat(unknown.exit()).isEqualTo(1);
        assertThat(unknown.err()).contains("did you mean 'A'?").hasLineCount(1);
        var login = controller.command("network", "list").with("WAYLINE_PASSWORD", "mistyped").run();
        assertThat(login.exit()).isEqualTo(1);
        assertThat(login.err()).contains("refused the login");
    }

    private Command.Result run(String words) {
        return controller.command(words.split(" ")).with("WAYLINE_NETWORK", net.name()).run();
    }
}
