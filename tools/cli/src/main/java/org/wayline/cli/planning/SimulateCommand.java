/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import java.util.Set;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code simulate} command. */
@Command(description = "Say what failures or a planned change would do, and change nothing.",
    footer = {
        "  wayline simulate -n europe --each link,node --top 5",
        "  wayline simulate -n europe --fail-link Paris-Frankfurt --fail-node Zurich --loads",
        "  wayline simulate -n europe --drain-link London-Paris --capacity Paris-Frankfurt=400G --grow 1.3"})
public final class SimulateCommand implements Runnable {
    private final Session session;

    @Mixin
    private final TrafficOptions traffic = new TrafficOptions();

    @Mixin
    private final ChangeOptions change = new ChangeOptions();

    @Option(names = "--each", paramLabel = "link|node|srlg|none", split = ",",
        description = "What to fail, one at a time. Default: link, unless a failure or a change is named.")
    private Set<Each> each;

    // Names are not split, since they may hold commas.
    @Option(names = "--fail-link", paramLabel = "LINK",
        description = "A link that fails, in both directions. All that the --fail options name fails together.")
    private Set<String> links;

    @Option(names = "--fail-node", paramLabel = "NODE", description = "A node that fails. Repeat it for more.")
    private Set<String> nodes;

    @Option(names = "--fail-srlg", paramLabel = "N", split = ",", converter = Bounded.Unsigned.class,
        description = "Shared-risk link groups that fail.")
    private Set<Long> srlgs;

    @Option(names = "--top", paramLabel = "N", converter = Bounded.Unsigned.class, defaultValue = "10",
        description = "How many of the worst failures to show. Default: ${DEFAULT-VALUE}.")
    private Long top;

    @Option(names = "--max-intents", paramLabel = "N", converter = Bounded.Unsigned.class,
        description = "How many intents to name for each failure. All are counted. Default: 20.")
    private Long maxIntents;

    @Option(names = "--loads", description = "Show every link's load: now, after the change, and after --fail.")
    private boolean loads;

    @Option(names = "--detach", description = "Start the job, and do not wait for it.")
    private boolean detach;

    enum Each {
        LINK, NODE, SRLG, NONE
    }

    public SimulateCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        var request = traffic.toEntry().withAll(change.toEntry()).with("each", each).with("fail-link", links)
            .with("fail-node", nodes).with("fail-srlg", srlgs).with("max-failures", top)
            .with("max-intents", maxIntents).with("with-loads", loads);
        var planner = traffic.planner(session);
        if (detach) {
            var job = planner.start(Planner.Task.SIMULATE, request);
            session.print(job, terminal -> terminal.line(JobViews.started(job, planner)));
        } else {
            var answer = planner.run(Planner.Task.SIMULATE, request);
            session.print(answer, terminal -> SimulationView.print(answer, terminal));
        }
    }
}
