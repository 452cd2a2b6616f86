/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import java.util.List;
import org.wayline.api.Names;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code job} commands. */
@Command(description = "The optimizations and simulations that run, or ran lately.",
    footer = "  wayline job list -n europe")
public final class JobCommands {
    private final Session session;

    public JobCommands(Session session) {
        this.session = session;
    }

    @Command(description = "List the jobs, newest first.", footer = "  wayline job list -n europe")
    void list(@Mixin NetworkOption network) {
        var jobs = new Planner(session, network.resolve(session)).jobs();
        session.print(Entry.empty().with("listed-job", jobs), terminal -> terminal.table(JobViews.table(jobs)));
    }

    @Command(description = "Show a job's result, or how far it is.",
        footer = "  wayline job show 3f9a1c2e -n europe --wait")
    void show(@Parameters(paramLabel = "JOB", description = "Its name.") String name, @Mixin NetworkOption network,
            @Option(names = "--wait", description = "Wait for its result. Ctrl-C leaves the job running.") boolean wait,
            @Mixin PlanView view) {
        var planner = new Planner(session, network.resolve(session));
        var jobs = planner.jobs();
        var task = jobs.stream().filter(job -> job.is("job", name)).findFirst().map(Planner.Task::of).orElseThrow(
            () -> Names.unknown("job", name, "job", jobs.stream().map(job -> job.text("job")).toList()));
        var answer = wait ? planner.await(task, name) : planner.result(task, name);
        session.print(answer, terminal -> {
            if (task == Planner.Task.OPTIMIZE) {
                view.print(answer, planner, terminal);
            } else {
                SimulationView.print(answer, terminal);
            }
        });
    }

    @Command(description = "Stop a job. It keeps what it has found.",
        footer = "  wayline job cancel 3f9a1c2e -n europe")
    void cancel(@Parameters(paramLabel = "JOB", description = "Its name.") String name, @Mixin NetworkOption network) {
        var answer = new Planner(session, network.resolve(session)).onJob("cancel-job", name);
        session.print(answer, terminal -> terminal.table(JobViews.table(List.of(answer))));
    }
}
