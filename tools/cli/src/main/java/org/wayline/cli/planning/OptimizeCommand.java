/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import java.util.List;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.RestconfException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code optimize} command. */
@Command(description = "Plan a few SR policies that take congestion out. Ctrl-C cancels it, and keeps the best plan.",
    footer = {
        "  wayline optimize -n europe",
        "  wayline optimize -n europe --max-policies 5 --max-added-delay 50%% --time-limit 10s --apply"})
public final class OptimizeCommand implements Runnable {
    private final Session session;

    @Mixin
    private final TrafficOptions traffic = new TrafficOptions();

    @Mixin
    private final PlanView view = new PlanView();

    @Option(names = "--max-sids", paramLabel = "N", converter = Bounded.Sids.class,
        description = "A bound on each list's segments. Default: 5.")
    private Long maxSids;

    @Option(names = "--max-policies", paramLabel = "N", converter = Bounded.Unsigned.class,
        description = "A bound on the demands that get a list.")
    private Long maxPolicies;

    @Option(names = "--max-added-delay", paramLabel = "DELAY", converter = AddedDelay.class,
        description = "What a list may add to a demand's delay, such as 2ms or 20%%. Repeat it to give both.")
    private List<Entry> addedDelay;

    @Option(names = "--time-limit", paramLabel = "TIME", converter = Quantity.SearchTime.class,
        description = "How long to search, such as 30s or 5min. Default: 3s, or 1h with --max-iterations.")
    private Long timeLimitMillis;

    @Option(names = "--max-iterations", paramLabel = "N", converter = Bounded.Positive.class,
        description = "Search for this many iterations. The same seed then gives the same plan.")
    private Long maxIterations;

    @Option(names = "--seed", paramLabel = "N", converter = Bounded.Unsigned.class,
        description = "The seed of the search. Default: 0.")
    private Long seed;

    @Option(names = "--algorithm", paramLabel = "NAME", description = "Default: the best one.")
    private String algorithm;

    @Option(names = "--apply", description = "Apply the plan at once, in place of any earlier one.")
    private boolean apply;

    @Option(names = "--detach", description = "Start the job, and do not wait for it.")
    private boolean detach;

    public OptimizeCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        if (apply && detach) {
            throw new InvalidInputException("--apply waits for the plan, so it does not go with --detach");
        }
        var request = Stream.ofNullable(addedDelay).flatMap(List::stream).reduce(traffic.toEntry(), Entry::withAll)
            .with("max-sids", maxSids).with("max-policies", maxPolicies).with("time-limit-ms", timeLimitMillis)
            .with("max-iterations", maxIterations).withUint64("seed", seed).with("algorithm", algorithm);
        var planner = traffic.planner(session);
        var job = detach ? planner.start(Planner.Task.OPTIMIZE, request) : planner.run(Planner.Task.OPTIMIZE, request);
        // Whoever cancelled the job did not ask for its half-made plan.
        var answer = apply && job.is("job-state", "done")
            ? job.with("applied", planner.onJob("apply-plan", job.text("job"))) : job;
        session.print(answer, terminal -> {
            if (detach) {
                terminal.line(JobViews.started(answer, planner));
            } else {
                view.print(answer, planner, terminal);
            }
        });
        if (apply && !answer.has("applied")) {
            throw new RestconfException("the job was cancelled, so its plan is not applied");
        }
    }

    /** Reads a delay or a percentage into its leaf. */
    static final class AddedDelay implements ITypeConverter<Entry> {
        @Override
        public Entry convert(String text) {
            if (!text.endsWith("%")) {
                return Entry.empty().with("max-added-delay-us", new Quantity.Delay().convert(text));
            }
            return Entry.empty().with("max-added-delay-percent",
                new Bounded.Percent().convert(text.substring(0, text.length() - 1).strip()));
        }
    }
}
