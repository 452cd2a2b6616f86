/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.cli.command.Exit;
import org.wayline.cli.command.Session;
import org.wayline.cli.network.IntentSummary;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;

/** What {@code apply} prints: its plan, and then what would become of each intent, or what did. */
final class Report {
    private final Session session;
    private final List<Step> steps;
    private final Set<String> inFile;

    Report(Session session, List<Step> steps, List<Intent> file) {
        this.session = session;
        this.steps = steps;
        inFile = file.stream().map(Intent::id).collect(Collectors.toSet());
    }

    void announce() {
        session.narrate(terminal -> {
            printPlan(terminal);
            terminal.flush();
        });
    }

    /** Prints the plan with the answers of a rehearsal, and returns the exit status. */
    int foresee(Map<String, Entry> answers) {
        var foreseen = steps.stream().map(step -> {
            var answer = answers.getOrDefault(step.intent().id(), Entry.empty());
            return !answer.has("outcome") ? step.toEntry() : step.toEntry().with("outcome", answer.text("outcome"))
                .with("reason", answer.has("reason") ? answer.text("reason") : null);
        }).toList();
        var pathless = foreseen.stream().filter(step -> step.is("outcome", "no-path")).toList();
        session.print(summary(foreseen).with("dry-run", true), terminal -> {
            printPlan(terminal);
            if (!pathless.isEmpty()) {
                var table = new Table("KIND", "NAME", "REASON");
                pathless.forEach(step -> table.row(step.text("kind"), step.text("name"), step.text("reason")));
                terminal.lines("\nThese would find no path:");
                terminal.table(table);
            }
            if (steps.stream().flatMap(step -> Stream.concat(step.held().stream(), step.wanted().stream()))
                    .filter(intent -> intent.bandwidthKbps() > 0 || intent.has(Intent.GROUP)).count() > 1) {
                terminal.line("Each was tried alone, beside the present intents: what the plan itself books or frees "
                    + "is not counted.");
            }
            terminal.line("This was a dry run. Nothing was changed.");
        });
        return pathless.isEmpty() ? Exit.DONE : Exit.NO_PATH;
    }

    /** Prints the intents that were touched, that moved for them, or that are amiss, and returns the exit status. */
    int conclude(Entry before, Entry after) {
        var touched = steps.stream().map(step -> step.intent().id()).collect(Collectors.toSet());
        var moved = Set.copyOf(IntentSummary.changed(before, after));
        var shown = IntentSummary.allIn(after).stream().filter(intent -> touched.contains(id(intent))
            || moved.contains(intent) || isAmiss(intent, "failed") || isAmiss(intent, "no-path")).toList();
        session.print(summary(steps.stream().map(Step::toEntry).toList()).with("intent", IntentSummary.entries(shown)),
            terminal -> {
                if (!shown.isEmpty()) {
                    terminal.line("");
                    terminal.table(IntentSummary.table(shown));
                }
            });
        if (shown.stream().anyMatch(intent -> isAmiss(intent, "failed"))) {
            return Exit.ERROR;
        }
        return shown.stream().anyMatch(intent -> isAmiss(intent, "no-path")) ? Exit.NO_PATH : Exit.DONE;
    }

    private boolean isAmiss(IntentSummary intent, String state) {
        return inFile.contains(id(intent)) && intent.status().is("state", state);
    }

    private static String id(IntentSummary intent) {
        return Intent.id(intent.kind(), intent.name());
    }

    private Entry summary(List<Entry> entries) {
        return Entry.empty().with("step", entries).with("unchanged", unchanged());
    }

    private void printPlan(Terminal terminal) {
        if (steps.isEmpty()) {
            terminal.line("Nothing to do: " + unchanged() + " unchanged.");
            return;
        }
        var table = new Table("ACTION", "KIND", "NAME", "DIFFERENCES");
        steps.stream().map(Step::toEntry).forEach(step -> table.row(step.text("action"), step.text("kind"),
            step.text("name"), step.list("difference").stream()
                .map(leaf -> leaf.text("leaf") + ": " + leaf.text("from") + " -> " + leaf.text("to"))
                .collect(Collectors.joining("; "))));
        terminal.table(table);
        terminal.line(count("create") + " to create, " + count("change") + " to change, " + count("delete")
            + " to delete, " + unchanged() + " unchanged.");
    }

    private long unchanged() {
        return inFile.size() - count("create") - count("change");
    }

    private long count(String action) {
        return steps.stream().filter(step -> step.action().equals(action)).count();
    }
}
