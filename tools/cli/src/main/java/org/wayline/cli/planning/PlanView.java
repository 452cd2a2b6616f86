/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import org.wayline.api.Units;
import org.wayline.cli.intent.Routes;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine.Option;

/** Prints a plan. */
public final class PlanView {
    private static final int FEW_POLICIES = 20;

    @Option(names = "--all", description = "List every policy, not only the " + FEW_POLICIES + " largest.")
    private boolean all;

    /** Returns what a plan gains, in one sentence. */
    public static String gain(Entry plan) {
        return "Worst link: " + JobViews.utilization(plan, "max-utilization-before") + " before, "
            + JobViews.utilization(plan, "max-utilization-after") + " after. No routing gets it below "
            + JobViews.utilization(plan, "lower-bound") + ".";
    }

    /** Returns the policies of the largest demands. */
    public static Table policies(Entry plan, int most) {
        var table = new Table("DEMAND", "FROM", "TO", ">RATE", ">IGP DELAY", ">DELAY", "SEGMENTS");
        plan.list("policy").stream().sorted(JobViews.largest("bandwidth-kbps")).limit(most).forEach(policy ->
            table.row(policy.text("demand"), policy.text("source"), policy.text("destination"),
                policy.format("bandwidth-kbps", Units::bandwidth), policy.format("igp-delay-us", Units::delay),
                policy.format("delay-us", Units::delay), Routes.segments(policy)));
        return table;
    }

    static String applied(Entry answer) {
        return "The plan is applied, with " + JobViews.count(answer.text("policy-count"), "SR policy", "SR policies")
            + ".";
    }

    void print(Entry job, Planner planner, Terminal terminal) {
        JobViews.print(job, terminal, () -> {
            if (!job.has("max-utilization-after")) {
                return;
            }
            int policies = job.list("policy").size();
            terminal.line(gain(job));
            terminal.line("The plan steers " + policies + " of "
                + JobViews.count(job.text("demand-count"), "demand.", "demands."));
            if (policies > 0) {
                terminal.line("");
                terminal.table(policies(job, all ? policies : FEW_POLICIES));
                if (!all && policies > FEW_POLICIES) {
                    terminal.line("And " + (policies - FEW_POLICIES) + " more: "
                        + planner.command("plan", "show", job.text("job"), "--all"));
                }
                terminal.line("");
            }
            if (job.has("applied")) {
                terminal.line(applied(job.list("applied").getFirst()) + " To undo it: "
                    + planner.command("plan", "undo"));
            } else if (policies > 0) {
                terminal.line("To apply it: " + planner.command("plan", "apply", job.text("job")));
            }
        });
    }
}
