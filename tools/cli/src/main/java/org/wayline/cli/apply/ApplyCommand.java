/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Session;
import org.wayline.cli.command.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code apply} command. */
@Command(description = "Make a network's intents match a file: create, change and delete.",
    footer = {
        "  wayline apply examples/europe-intents.yaml -n europe --dry-run",
        "  wayline apply examples/europe-intents.yaml -n europe",
        "",
        "'wayline intents' writes such a file."})
public final class ApplyCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "FILE", description = "YAML or JSON, with the lists and leaves of RESTCONF.")
    private Path file;

    @Mixin
    private final NetworkOption network = new NetworkOption();

    @Option(names = "--dry-run", description = "Print the plan and what would find no path, and change nothing.")
    private boolean dryRun;

    @Option(names = "--keep", description = "Delete nothing.")
    private boolean keep;

    public ApplyCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        var faults = new Faults(file.toString());
        var text = TextFiles.read(file, Optional.empty(), warning -> session.terminal().note("warning: " + warning));
        var wanted = IntentReader.read(text, faults);
        faults.refuseIfAny(session.terminal());

        var name = network.resolve(session);
        final var before = session.networks().state(name, Holdings.fields());
        var holdings = Holdings.read(session, name);
        var steps = Step.towards(wanted, holdings, keep);
        check(name, wanted, holdings, faults);
        var answers = Rehearsal.run(session, name, steps, faults);
        faults.refuseIfAny(session.terminal());

        var report = new Report(session, steps, wanted);
        if (dryRun) {
            return report.foresee(answers);
        }
        report.announce();
        return report.conclude(before, steps.isEmpty() ? before : new Applier(session, name).take(steps));
    }

    private void check(String name, List<Intent> wanted, Holdings holdings, Faults faults) {
        wanted.stream().filter(intent -> holdings.madeByPlan().contains(intent.id())).forEach(intent ->
            faults.add(intent, "name: a plan made the policy of this name; choose another, or see 'plan undo'"));
        var afterwards = new LinkedHashMap<>(keep ? holdings.own() : Map.<String, Intent>of());
        wanted.forEach(intent -> afterwards.put(intent.id(), intent));
        Rules.checkGroups(List.copyOf(afterwards.values()), faults);
        // One that is in force stays valid, even if a link has gone since.
        var preferring = wanted.stream().filter(intent -> intent.has(Intent.PREFERRED)
            && !intent.values().equals(Optional.ofNullable(holdings.own().get(intent.id())).map(Intent::values)
                .orElse(Map.of()))).toList();
        if (!preferring.isEmpty()) {
            var topology = session.networks().state(name, "name", "node(id)", "link(id)");
            preferring.forEach(intent -> Rules.checkPreferred(intent, topology, faults));
        }
    }
}
