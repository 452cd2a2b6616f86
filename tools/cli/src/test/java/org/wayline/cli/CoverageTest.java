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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fails when the YANG modules gain something that the client does not reach. */
class CoverageTest extends AgainstStub {
    // These would wait for an effect that the stub never shows, or write a file.
    private static final Pattern WAITS_OR_WRITES =
        Pattern.compile("^(link|node|instance|demand (set|remove)|qos set-profile) |--output");

    @Test
    void everyRpcIsCalledByAnExampleInTheHelp(@TempDir Path directory) throws IOException {
        var backup = Files.writeString(directory.resolve("backup.json"), "{}");
        stub.answer("operations/", 200, "{'output':{'job':'j','job-state':'done'}}");
        stub.answer("content=nonconfig", 200, "{'network':[{'name':'europe'}]}");
        HelpTest.examples().filter(WAITS_OR_WRITES.asPredicate().negate())
            .forEach(example -> run(example.replace(" examples/", " ../../examples/")
                .replace("restore wayline-backup.json", "restore " + backup)));

        var rpcs = Yang.modules()
            .flatMap(module -> module.all("rpc").map(rpc -> module.argument() + ":" + rpc.argument())).toList();
        assertThat(rpcs).hasSizeGreaterThan(25);
        assertThat(stub.requests("POST").stream().map(request -> request.target().replace("/rests/operations/", ""))
            .distinct()).containsAll(rpcs);
    }

    @Test
    void theSourcesNameEveryInputListAndSetting() throws IOException {
        var sources = new StringBuilder();
        try (var files = Files.walk(Path.of("src/main/java"))) {
            for (var file : files.filter(Files::isRegularFile).toList()) {
                sources.append(Files.readString(file));
            }
        }
        var named = Pattern.compile("[\":]([a-z0-9-]+)(?=\")").matcher(sources).results().map(found -> found.group(1))
            .collect(Collectors.toSet());
        var inputs = Yang.modules().flatMap(module -> module.all("rpc")).flatMap(rpc -> rpc.all("input"))
            .flatMap(Yang::descendants);
        var data = Yang.modules().flatMap(module -> Stream.concat(Stream.of(module), module.all("augment")))
            .flatMap(CoverageTest::listsAndSettings);
        assertThat(Stream.concat(inputs, data).map(Yang::argument).distinct().toList()).hasSizeGreaterThan(100)
            .filteredOn(name -> !named.contains(name)).isEmpty();
    }

    private static Stream<Yang> listsAndSettings(Yang parent) {
        return parent.nodes().flatMap(node -> {
            boolean state = node.all("config").anyMatch(config -> "false".equals(config.argument()));
            return state ? Stream.concat(Stream.of(node), node.descendants())
                .filter(inner -> "list".equals(inner.keyword()))
                : Stream.concat(Stream.of(node), listsAndSettings(node));
        });
    }
}
