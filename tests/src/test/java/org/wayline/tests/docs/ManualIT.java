/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.cli.Main;
import org.wayline.cli.command.Session;
import org.wayline.cli.text.Terminal;
import org.wayline.tests.Controller;
import org.wayline.tests.Reply;
import org.wayline.tests.SystemTest;

/** Runs the commands of the README and the manual. Each page must work by itself, on a running controller. */
@SystemTest
class ManualIT {
    /** The script's own commands that would take the controller from the other tests, or build under them. */
    private static final Set<String> DISRUPTIVE =
        Set.of("stop", "test", "build", "archive", "lab", "bench", "cluster");
    private static final Set<String> AGENT_VERBS = Set.of("add", "remove", "list", "show");
    private static final String SETTINGS = "wayline-openflow:openflow";

    private final Controller controller;
    private final Set<String> networksBefore;
    private final Reply settingsBefore;

    ManualIT(Controller controller) {
        this.controller = controller;
        networksBefore = networks();
        settingsBefore = controller.restconf().get(SETTINGS + "?content=config");
    }

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    @AfterEach
    void undoThePage() {
        networks().stream().filter(name -> !networksBefore.contains(name)).forEach(name -> {
            var input = new JsonObject();
            input.addProperty("name", name);
            input.addProperty("force", true);
            controller.restconf().rpc("wayline-network:delete-network", input.toString()).output();
        });
        if (settingsBefore.status() == 200) {
            controller.restconf().put(SETTINGS, settingsBefore.body());
        } else {
            controller.restconf().delete(SETTINGS);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsWork(Page page, @TempDir Path directory) throws IOException {
        for (Block block : page.blocks()) {
            for (List<String> call : block.calls()) {
                if (DISRUPTIVE.contains(call.getFirst())) {
                    assertThat(block.excuse()).as("<!-- not run: REASON --> above %s:%d", page, block.line())
                        .isPresent();
                } else if (block.excuse().isPresent() && isForTheClient(call)) {
                    assertThatCode(() -> parse(call)).as("%s at %s:%d", call, page, block.line())
                        .doesNotThrowAnyException();
                }
            }
        }
        new Reader(controller, directory).follow(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "```sh\nfalse | cat\ntrue\n```",
        "```sh\ncurl http://127.0.0.1:8181/rests/data\n```",
        "```sh\necho one\n```\n\n```output\ntwo\n```",
        "<!-- not run: -->\n```sh\nfalse\n```",
        "<!-- not run: needs a lab -->\n```sh\n./wayline sr list \\\n  --mistyped\n```"})
    void wrongPageFails(String text, @TempDir Path directory) {
        assertThatThrownBy(() -> commandsWork(new Page("wrong.md", Block.allOf(text)), directory))
            .isInstanceOf(AssertionError.class);
    }

    @Test
    void storyFromCurlIsRunWhole() throws IOException {
        assertThat(pages()).filteredOn(page -> "docs/curl.md".equals(page.name())).singleElement()
            .satisfies(page -> assertThat(page.runnable()).isEqualTo(page.blocks())
                .allMatch(block -> block.calls().isEmpty()).anyMatch(block -> block.output().isPresent()));
    }

    private static boolean isForTheClient(List<String> call) {
        return switch (call.getFirst()) {
            case "start", "status" -> false;
            case "agent" -> call.size() > 1 && AGENT_VERBS.contains(call.get(1));
            default -> true;
        };
    }

    private static void parse(List<String> call) {
        var nowhere = new PrintWriter(Writer.nullWriter());
        String[] args = call.toArray(String[]::new);
        Main.parser(new Session(Map.of(), new Terminal(nowhere, nowhere)), args).parseArgs(args);
    }

    private Set<String> networks() {
        var names = new HashSet<String>();
        Reply reply = controller.restconf().get("wayline-network:networks?content=nonconfig&fields=network(name)");
        if (reply.status() == 200
                && reply.json().get("wayline-network:networks") instanceof JsonObject all && all.has("network")) {
            all.getAsJsonArray("network").forEach(each -> names.add(each.getAsJsonObject().get("name").getAsString()));
        }
        return names;
    }
}
