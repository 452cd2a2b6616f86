/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.cli.command.Session;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine;

class HelpTest {
    private static final String EXAMPLE = "  wayline ";

    @Test
    void everyCommandHasAnExampleThatParses() {
        var commands = withDescendants(parser()).filter(command -> !"completion".equals(command.getCommandName()));
        assertThat(commands).hasSizeGreaterThan(30).allSatisfy(command -> {
            var name = command.getCommandSpec().qualifiedName();
            assertThat(command.getUsageMessage().lines().filter(line -> line.startsWith(EXAMPLE))).as(name).isNotEmpty()
                .allSatisfy(line -> assertThat(parser().parseArgs(line.substring(EXAMPLE.length()).split(" "))
                    .asCommandLineList().getLast().getCommandSpec().qualifiedName()).startsWith(name));
        });
    }

    /** Returns the arguments of each example in the help. */
    static Stream<String> examples() {
        return withDescendants(parser()).flatMap(command -> Stream.of(command.getCommandSpec().usageMessage().footer()))
            .filter(line -> line.startsWith(EXAMPLE)).map(line -> line.substring(EXAMPLE.length()));
    }

    private static Stream<CommandLine> withDescendants(CommandLine command) {
        return Stream.concat(Stream.of(command),
            command.getSubcommands().values().stream().flatMap(HelpTest::withDescendants));
    }

    private static CommandLine parser() {
        var nowhere = new PrintWriter(Writer.nullWriter());
        return Main.parser(new Session(Map.of(), new Terminal(nowhere, nowhere)));
    }
}
