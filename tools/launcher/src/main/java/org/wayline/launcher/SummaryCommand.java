/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The end of {@code ./wayline test}, which deleted the reports of earlier runs before it ran Maven. */
@Command(name = "summarize-tests", hidden = true)
final class SummaryCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--failed-step", description = "A failure that no report shows, such as a linter's.")
    List<String> failedSteps = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        TestSummary summary = TestSummary.of(Main.checkout(), failedSteps);
        summary.lines().forEach(spec.commandLine().getOut()::println);
        return summary.succeeded() ? 0 : 1;
    }
}
