/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A command that sends one request, which its groups of options make up. */
record Verb(String description, String example, List<Options.Group> groups) {
    Verb with(Options.Group group) {
        return new Verb(description, example, Stream.concat(groups.stream(), Stream.of(group)).toList());
    }

    /** Returns the command. {@code send} takes the request, and returns the exit status. */
    CommandLine command(Session session, ToIntFunction<Entry> send) {
        Callable<Integer> action = () ->
            send.applyAsInt(groups.stream().map(group -> group.toEntry(session)).reduce(Entry.empty(), Entry::withAll));
        var spec = CommandSpec.wrapWithoutInspection(action);
        spec.usageMessage().description(description).footer("  " + example);
        groups.forEach(group -> spec.addMixin(group.getClass().getSimpleName(), CommandSpec.forAnnotatedObject(group)));
        return new CommandLine(spec);
    }
}
