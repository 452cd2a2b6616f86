/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code plan} commands. */
@Command(description = "The plans that optimize makes.", footer = "  wayline plan show -n europe")
public final class PlanCommands {
    private final Session session;

    public PlanCommands(Session session) {
        this.session = session;
    }

    @Command(description = "Show a plan.", footer = "  wayline plan show -n europe --all")
    void show(@Parameters(paramLabel = "JOB", arity = "0..1", description = "Its job. Default: the newest.") String job,
            @Mixin NetworkOption network, @Mixin PlanView view) {
        var planner = new Planner(session, network.resolve(session));
        var plan = planner.result(Planner.Task.OPTIMIZE, job == null ? newest(planner) : job);
        session.print(plan, terminal -> view.print(plan, planner, terminal));
    }

    @Command(description = "Make a plan's SR policies, in place of those of any earlier plan.",
        footer = "  wayline plan apply 3f9a1c2e -n europe")
    void apply(@Parameters(paramLabel = "JOB", description = "The job that made it.") String job,
            @Mixin NetworkOption network) {
        var answer = new Planner(session, network.resolve(session)).onJob("apply-plan", job);
        session.print(answer, terminal -> terminal.line(PlanView.applied(answer)));
    }

    @Command(description = "Remove the SR policies that plans made, and free those that they steered.",
        footer = "  wayline plan undo -n europe")
    void undo(@Mixin NetworkOption network) {
        var answer = new Planner(session, network.resolve(session)).call("undo-plan", Entry.empty());
        session.print(answer, terminal -> terminal.line(answer.is("policy-count", "0") ? "No plan is applied."
            : "Removed or freed " + JobViews.count(answer.text("policy-count"), "SR policy.", "SR policies.")));
    }

    private static String newest(Planner planner) {
        return planner.jobs().stream().filter(job -> Planner.Task.of(job) == Planner.Task.OPTIMIZE).findFirst()
            .orElseThrow(() -> new InvalidInputException("there is no plan; make one: " + planner.command("optimize")))
            .text("job");
    }
}
